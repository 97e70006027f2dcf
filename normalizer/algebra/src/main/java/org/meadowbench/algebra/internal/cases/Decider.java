package org.meadowbench.algebra.internal.cases;

import java.util.List;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.theory.Feasibility;

/** Decides systems of polynomial facts, for one kind of field. */
public interface Decider {
    /** A quick test that is made before each split. True means proved. */
    boolean excludes(Facts facts, Budget budget);

    /** Decides the facts; a witness has values for some of the variables that they mention, and zero is meant for the rest. */
    Feasibility decide(Facts facts, Budget budget);

    /** Models in which a random point is worth trying. */
    List<Meadow<?>> meadowsForGuesses(Budget budget);

    /** Whether any disequations can be met together. */
    boolean hasInfiniteModels();

    /** The work that {@link #decide} gets at first. */
    long firstEffort();
}
