package org.meadowbench.meadow.theory;

/** Whether conditions can be met in a model of a theory. */
public sealed interface Feasibility {
    /** They are met at this point, which has a value for each of their variables. */
    record Feasible(Witness<?> witness) implements Feasibility {}

    /** It is proved that no model meets them. */
    record Infeasible() implements Feasibility {}

    /** Neither a point nor a proof was found. */
    record Unknown(String reason) implements Feasibility {}
}
