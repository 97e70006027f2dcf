package org.meadowbench.meadow.theory;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Relation;

/** A class of meadows, its models, with a way to decide whether conditions can be met in one. Safe across threads. */
public interface Theory {
    String name();

    /**
     * Whether some model has values for the variables that meet all conditions. An operation that the theory does not
     * know is uninterpreted. Running out of budget is thrown, as everywhere.
     */
    Feasibility feasibility(List<Relation> conditions, Budget budget);

    /** Some models, simple ones first, in which to look for witnesses and to test results. */
    List<Meadow<?>> models();

    /** The finite meadow that is the one model of this theory, if it is such a theory. */
    default Optional<Meadow<?>> onlyModel() {
        return Optional.empty();
    }

    /** Whether every model is a field, so that a test can be written as a term. */
    boolean hasOnlyFields();

    /** Whether every model is an ordered field with sign. */
    default boolean isOrdered() {
        return false;
    }

    /** Whether this integer has a true inverse in every model, so that it may be cancelled. False promises nothing. */
    default boolean isUnit(BigInteger number) {
        return number.abs().equals(BigInteger.ONE) || (isOrdered() && number.signum() != 0);
    }
}
