package org.meadowbench.strategies.internal.three;

import java.util.SortedSet;
import java.util.TreeSet;
import org.meadowbench.algebra.internal.poly.Polynomial;

/**
 * {@code σ(P1)*...*σ(Pn)*numerator/denominator}, where {@code σ(P) = s(2*s(P) + 1)} is 1 if P is not negative and
 * otherwise -1.
 */
record Summand(SortedSet<Polynomial> signs, Polynomial numerator, Polynomial denominator) {
    boolean isZero() {
        return numerator.isZero() || denominator.isZero();
    }

    Summand negate() {
        return new Summand(signs, numerator.negate(), denominator);
    }

    /** This times {@code σ(polynomial)}, whose square is 1. */
    Summand signedBy(Polynomial polynomial) {
        if (polynomial.isConstant()) {
            return polynomial.constantTerm().signum() < 0 ? negate() : this;
        }
        SortedSet<Polynomial> product = new TreeSet<>(signs);
        if (!product.remove(polynomial)) {
            product.add(polynomial);
        }
        return new Summand(product, numerator, denominator);
    }

    /** This where a variable is zero. */
    Summand without(int variable) {
        Summand result = new Summand(new TreeSet<>(), without(numerator, variable), without(denominator, variable));
        for (Polynomial sign : signs) {
            result = result.signedBy(without(sign, variable));
        }
        return result;
    }

    private static Polynomial without(Polynomial polynomial, int variable) {
        return polynomial.coefficientsIn(variable).getOrDefault(0, Polynomial.ZERO);
    }
}
