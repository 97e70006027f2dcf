package org.meadowbench.strategies.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.meadowbench.common.Budget;
import org.meadowbench.common.LimitException;

/** Runs work that is worth trying and can be done without. */
public final class Attempts {
    private static final long WORK_A_MILLISECOND = 20_000;

    private Attempts() {}

    /**
     * The wanted work, or less where it would take more than one part in so many of the time limit. It goes by the limit
     * and not by the clock, so it is the same on every machine.
     */
    public static long affordable(long wanted, int parts, Budget budget) {
        Duration timeout = budget.limits().timeout();
        long milliseconds = timeout.toDays() > 365 ? Duration.ofDays(365).toMillis() : timeout.toMillis();
        return Math.min(wanted, milliseconds * WORK_A_MILLISECOND / parts);
    }

    /** Empty where the job needs more work or outgrows a limit of size. Running out of time still ends the question. */
    public static <T> Optional<T> within(long work, Budget budget, Function<Budget, T> job) {
        try {
            return budget.attempt(work, job);
        } catch (LimitException e) {
            budget.check();
            return Optional.empty();
        }
    }
}
