package org.meadowbench.plugins.z3;

import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Statistics;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.lang.management.ManagementFactory;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One context of Z3, which is fresh so that no earlier question sways the answer, and the work done in it. Work is
 * measured by Z3's own resource count, not by the clock. Only {@link #stop} and {@link #overruns} are for other threads.
 */
final class Session {
    /** About what making a context and a solver costs. */
    static final long OPENING_WORK = 100_000;

    private static final long WORK_PER_RESOURCE = 10;

    private static final long SPARE_NANOSECONDS = 400_000_000;
    private static final long NANOSECONDS_PER_RESOURCE = 3_000;

    private final long allowance;
    private volatile OptionalLong opened = OptionalLong.empty();
    private long processorTimeBefore = -1;
    private @Nullable Context context;
    private volatile boolean stopped;
    private long resources;

    Session(long work) {
        this.allowance = work / WORK_PER_RESOURCE;
    }

    Answer run(Function<Session, Answer> job) {
        open(new Context());
        opened = OptionalLong.of(System.nanoTime());
        try {
            return job.apply(this);
        } catch (Z3Exception e) {
            return stopped ? new Answer.OutOfWork() : new Answer.GaveUp(String.valueOf(e.getMessage()));
        } finally {
            close();
        }
    }

    synchronized Context context() {
        return Objects.requireNonNull(context);
    }

    /** The resources that are left; none once the session is stopped. */
    long left() {
        return stopped ? 0 : Math.max(0, allowance - resources);
    }

    long spent() {
        return Math.min(resources, allowance) * WORK_PER_RESOURCE;
    }

    /** Checks with at most so many resources. */
    Status check(Solver solver, long limit) {
        int granted = (int) Math.min(Math.min(limit, left()), Integer.MAX_VALUE);
        if (granted == 0) {
            return Status.UNKNOWN;
        }
        Params parameters = context().mkParams();
        parameters.add("rlimit", granted);
        // Z3 would otherwise take over Ctrl-C from the application.
        parameters.add("ctrl_c", false);
        solver.setParameters(parameters);
        Status status = solver.check();
        resources = status == Status.UNKNOWN ? resources + granted : Math.max(resources, counted(solver));
        return status;
    }

    /**
     * Whether Z3 is far beyond the time that its allowance stands for. It counts little in its polynomial arithmetic,
     * where it could hold up for ever the methods that take turns with it.
     */
    boolean overruns(Thread thread) {
        OptionalLong start = opened;
        if (allowance > Integer.MAX_VALUE
                || start.isEmpty()
                || System.nanoTime() - start.getAsLong() < SPARE_NANOSECONDS / 4) {
            return false;
        }
        long time = processorTime(thread);
        processorTimeBefore = processorTimeBefore < 0 ? time : processorTimeBefore;
        return time - processorTimeBefore > SPARE_NANOSECONDS + allowance * NANOSECONDS_PER_RESOURCE;
    }

    // The thread's own time does not depend on the machine's load; a trimmed runtime has only the clock.
    private static long processorTime(Thread thread) {
        return ModuleLayer.boot().findModule("java.management").isPresent()
                ? ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId())
                : System.nanoTime();
    }

    synchronized void stop() {
        stopped = true;
        if (context != null) {
            context.interrupt();
        }
    }

    private static long counted(Solver solver) {
        Statistics.Entry count = solver.getStatistics().get("rlimit count");
        return count == null ? 0 : (long) Double.parseDouble(count.getValueString());
    }

    private synchronized void open(Context fresh) {
        context = fresh;
    }

    private synchronized void close() {
        context().close();
        context = null;
    }
}
