package org.meadowbench.algebra.forms;

import org.meadowbench.meadow.term.Term;

/** A quotient of polynomials, which may be factored and may hold signs and the operations of plugins. */
public record Quotient(Term numerator, Term denominator) {
    /** {@code numerator/denominator}, also where the denominator is 1. */
    public Term term() {
        return numerator.over(denominator);
    }
}
