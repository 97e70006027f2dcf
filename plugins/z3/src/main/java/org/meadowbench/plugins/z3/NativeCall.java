package org.meadowbench.plugins.z3;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.meadowbench.common.Budget;
import org.meadowbench.common.FaultException;

/**
 * Runs a job with a context of Z3 on a thread of its own, while the caller watches the budget. So the deadline,
 * cancellation and interruption hold whatever Z3 does, and its recursion has a large stack.
 */
final class NativeCall {
    static final String THREAD_NAME = "meadowbench-z3";

    private static final long STACK_BYTES = 512L << 20;
    private static final long POLL_MILLISECONDS = 10;
    private static final long GRACE_NANOSECONDS = Duration.ofSeconds(1).toNanos();

    private NativeCall() {}

    static Answer run(Budget budget, Function<Session, Answer> job) {
        budget.spend(Session.OPENING_WORK);
        budget.check();
        Session session = new Session(budget.remainingWork());
        FutureTask<Answer> task = new FutureTask<>(() -> session.run(job));
        Thread thread = new Thread(null, task, THREAD_NAME, STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            Answer answer = await(task, session, thread, budget);
            budget.spend(session.spent());
            return answer;
        } finally {
            stop(session, thread);
        }
    }

    private static Answer await(FutureTask<Answer> task, Session session, Thread thread, Budget budget) {
        while (true) {
            budget.check();
            try {
                return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                if (session.overruns(thread)) {
                    session.stop();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw new FaultException("the plugin z3 failed: " + e.getCause(), e);
            }
        }
    }

    // Z3 forgets an interrupt that comes between two checks, so it is repeated. A thread that outlasts the grace
    // frees its context when Z3 next looks up.
    private static void stop(Session session, Thread thread) {
        boolean interrupted = Thread.interrupted();
        long start = System.nanoTime();
        while (thread.isAlive() && System.nanoTime() - start < GRACE_NANOSECONDS) {
            session.stop();
            try {
                thread.join(POLL_MILLISECONDS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
