package org.meadowbench.workbench.internal.task;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extensions;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.Limits;

/**
 * Keeps a question to its time whatever a library or plugin is doing: the work runs on another thread, which is left
 * behind if it does not notice its deadline.
 */
public final class Guard implements AutoCloseable {
    private static final long GRACE_MILLIS = 700;
    // Only reserved, not used, unless a library recurses that deep.
    private static final long STACK_BYTES = 256L << 20;

    private final Extensions extensions;
    private final ExecutorService workers = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(null, work, "meadowbench-question", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    public Guard(Extensions extensions) {
        this.extensions = extensions;
    }

    /** The context of a new question, with its clock running. */
    public Context start(Limits limits) {
        return Context.of(extensions, Budget.start(limits));
    }

    /** Throws only {@link org.meadowbench.common.MeadowbenchException}. An interrupt cancels the job and stays set. */
    public <T> T call(Context context, Function<Context, T> job) {
        Budget budget = context.budget();
        if (Thread.currentThread().isInterrupted()) {
            throw cancelled();
        }
        Future<T> running = workers.submit(() -> job.apply(context));
        try {
            return running.get(budget.remainingTime().toMillis() + GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw Failures.classify(Objects.requireNonNullElse(e.getCause(), e));
        } catch (TimeoutException e) {
            abandon(running, budget);
            throw new LimitException(budget.limits().timedOut());
        } catch (InterruptedException e) {
            abandon(running, budget);
            Thread.currentThread().interrupt();
            throw cancelled();
        }
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }

    private static void abandon(Future<?> running, Budget budget) {
        budget.cancel();
        running.cancel(true);
    }

    private static LimitException cancelled() {
        return new LimitException("the question was cancelled");
    }
}
