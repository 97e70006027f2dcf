package org.meadowbench.algebra.internal.real;

import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.poly.Polynomial;

/** A polynomial has one of these signs. */
public record Inequality(Polynomial polynomial, Signs allowed) {
    /** The same condition as one that says positive, not negative, zero or not zero. */
    Inequality upright() {
        return allowed.has(-1) && !allowed.has(1)
                ? new Inequality(polynomial.negate(), allowed.times(Signs.NEGATIVE))
                : this;
    }

    boolean isLinear() {
        return polynomial.degree() <= 1;
    }
}
