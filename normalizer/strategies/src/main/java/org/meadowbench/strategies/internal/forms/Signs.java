package org.meadowbench.strategies.internal.forms;

import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Term;

/** A set of the signs that a polynomial may have. Without an order, the two signs other than zero go together. */
record Signs(boolean negative, boolean zero, boolean positive) {
    static final Signs ANY = new Signs(true, true, true);

    /** Those of the left side minus the right. */
    static Signs of(Comparison comparison) {
        return new Signs(comparison.accepts(-1), comparison.accepts(0), comparison.accepts(1));
    }

    Signs and(Signs other) {
        return new Signs(negative && other.negative, zero && other.zero, positive && other.positive);
    }

    Signs not() {
        return new Signs(!negative, !zero, !positive);
    }

    boolean isEmpty() {
        return !negative && !zero && !positive;
    }

    /** The first term where the tested one has one of these signs, and elsewhere the second. For one or two signs. */
    Term select(Term tested, Term inside, Term outside) {
        if ((negative && zero) || (negative && positive) || (zero && positive)) {
            return not().select(tested, outside, inside);
        }
        Term condition = zero ? tested : negative ? tested.sign().plus(Term.ONE) : Term.ONE.minus(tested.sign());
        return Term.select(condition, inside, outside);
    }
}
