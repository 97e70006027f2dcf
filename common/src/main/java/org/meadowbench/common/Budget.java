package org.meadowbench.common;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one question may still use: a deadline, limits of size, and a way to cancel it from another thread.
 *
 * <p>Long computations call {@link #spend} or {@link #check} in their loops. {@link #attempt} bounds a part of the
 * work by a count and not by the clock, so that its outcome is the same on every machine. Only {@code spend} and
 * {@code attempt} need to stay on one thread.
 */
public final class Budget {
    private static final long WORK_BETWEEN_CHECKS = 256;
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final Limits limits;
    private final long deadline;
    private final AtomicBoolean cancelled;
    private final Set<Runnable> cancelActions;
    private final @Nullable Budget parent;
    private long workLeft;
    private long workSinceCheck;

    private Budget(Limits limits) {
        Duration time = limits.timeout().compareTo(LONGEST) < 0 ? limits.timeout() : LONGEST;
        this.limits = limits;
        this.deadline = System.nanoTime() + time.toNanos();
        this.cancelled = new AtomicBoolean();
        this.cancelActions = ConcurrentHashMap.newKeySet();
        this.parent = null;
        this.workLeft = Long.MAX_VALUE;
    }

    private Budget(Budget parent, long work, long deadline) {
        this.limits = parent.limits;
        this.deadline = deadline;
        this.cancelled = parent.cancelled;
        this.cancelActions = parent.cancelActions;
        this.parent = parent;
        this.workLeft = work;
    }

    /** Starts the clock. */
    public static Budget start(Limits limits) {
        return new Budget(limits);
    }

    public Limits limits() {
        return limits;
    }

    /** Throws {@link LimitException} once time is up, the question is cancelled or the thread is interrupted. */
    public void check() {
        if (System.nanoTime() - deadline >= 0) {
            throw new LimitException(limits.timedOut());
        }
        if (cancelled.get() || Thread.currentThread().isInterrupted()) {
            throw new LimitException("the question was cancelled");
        }
    }

    /** Counts work, a unit being some tens of nanoseconds, and calls {@link #check} every so often. */
    public void spend(long work) {
        Budget exhausted = null;
        for (Budget budget = this; budget.parent != null; budget = budget.parent) {
            budget.workLeft -= Math.min(work, Long.MAX_VALUE / 4);
            if (budget.workLeft < 0) {
                budget.workLeft = -1;
                exhausted = budget;
            }
        }
        if (exhausted != null) {
            throw new WorkExhausted(exhausted);
        }
        workSinceCheck += work;
        if (workSinceCheck >= WORK_BETWEEN_CHECKS || workSinceCheck < 0) {
            workSinceCheck = 0;
            check();
        }
    }

    /** Throws {@link LimitException} when the amount is more than the limit allows. */
    public void require(Limit limit, long amount) {
        if (amount > limits.get(limit)) {
            throw new LimitException(limits.exceeded(limit));
        }
    }

    /** Runs a job that may spend so much work; empty when it needed more. The deadline still holds inside. */
    public <T> Optional<T> attempt(long work, Function<Budget, T> job) {
        check();
        Budget part = new Budget(this, work, deadline);
        try {
            return Optional.of(job.apply(part));
        } catch (WorkExhausted e) {
            if (e.budget != part) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** A part of this budget whose time is up sooner, for work whose outcome can be done without. */
    public Budget endingAfter(Duration time) {
        return time.compareTo(remainingTime()) >= 0
                ? this
                : new Budget(this, Long.MAX_VALUE, System.nanoTime() + time.toNanos());
    }

    /** The work that the enclosing attempts still allow; {@link Long#MAX_VALUE} outside any. */
    public long remainingWork() {
        return parent == null ? workLeft : Math.max(0, Math.min(workLeft, parent.remainingWork()));
    }

    public Duration remainingTime() {
        return Duration.ofNanos(Math.max(0, deadline - System.nanoTime()));
    }

    /** Ends the question at its next check. Safe from any thread. */
    public void cancel() {
        cancelled.set(true);
        cancelActions.forEach(Runnable::run);
    }

    /** Has {@link #cancel} run an action, such as interrupting native code, until the registration is closed. */
    public Registration onCancel(Runnable action) {
        // Wrapped, so that two registrations of one action end separately.
        Runnable entry = () -> action.run();
        cancelActions.add(entry);
        if (cancelled.get()) {
            action.run();
        }
        return () -> cancelActions.remove(entry);
    }

    /** Undoes {@link #onCancel}. */
    public interface Registration extends AutoCloseable {
        @Override
        void close();
    }

    /** Unwinds to the attempt that ran out. No {@link LimitException}, so that nobody reports it as a reason. */
    private static final class WorkExhausted extends RuntimeException {
        private final transient Budget budget;

        WorkExhausted(Budget budget) {
            super("an attempt ran out of work", null, false, false);
            this.budget = budget;
        }
    }
}
