package org.meadowbench.strategies.internal;

import java.util.Optional;
import java.util.function.Function;
import org.meadowbench.common.Budget;
import org.meadowbench.common.LimitException;

/** Runs work that is worth trying and can be done without. */
public final class Attempts {

    private Attempts() {}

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
