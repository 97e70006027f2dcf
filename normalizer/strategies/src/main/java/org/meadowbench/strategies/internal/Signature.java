package org.meadowbench.strategies.internal;

import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Theory;

/** The operations that a theory knows: those of meadows, and sign where it is ordered. */
public final class Signature {
    private Signature() {}

    public static boolean covers(Theory theory, TermDag term) {
        return term.operations().stream().allMatch(operation -> theory.isOrdered() && operation.equals(Operation.SIGN));
    }
}
