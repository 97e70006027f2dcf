package org.meadowbench.analysis.internal.running;

import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.theory.Witness;

/** A property of points that is found out by running programs, which need not end. */
public interface Probe {
    /** A limit is thrown. */
    boolean holdsAt(Witness<?> point, Budget budget);

    /** Empty where the work or a limit of steps or size did not suffice. */
    default Optional<Boolean> attempt(Witness<?> point, long work, Budget budget) {
        try {
            return budget.attempt(work, part -> holdsAt(point, part));
        } catch (LimitException unsettled) {
            budget.check();
            return Optional.empty();
        }
    }
}
