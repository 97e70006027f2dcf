package org.meadowbench.plugins.z3;

import com.microsoft.z3.Context;
import com.microsoft.z3.Params;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Statistics;
import com.microsoft.z3.Status;
import com.microsoft.z3.Z3Exception;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One context of Z3, which is fresh so that no earlier question sways the answer, and the work done in it. Work is
 * measured by Z3's own resource count, not by the clock. Only {@link #stop} may be called from another thread.
 */
final class Session {
    /** About what making a context and a solver costs. */
    static final long OPENING_WORK = 100_000;

    private static final long WORK_PER_RESOURCE = 10;

    private final long allowance;
    private @Nullable Context context;
    private volatile boolean stopped;
    private long resources;

    Session(long work) {
        this.allowance = work / WORK_PER_RESOURCE;
    }

    Answer run(Function<Session, Answer> job) {
        open(new Context());
        try {
            return job.apply(this);
        } catch (Z3Exception e) {
            return new Answer.GaveUp(String.valueOf(e.getMessage()));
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

    private synchronized void open(Context opened) {
        context = opened;
    }

    private synchronized void close() {
        context().close();
        context = null;
    }
}
