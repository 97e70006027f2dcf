package org.meadowbench.algebra.internal.poly;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;

/** A sum of terms in the making, which may be added in any order. */
public final class PolynomialBuilder {
    private final Map<Monomial, BigInteger> terms = new HashMap<>();

    public PolynomialBuilder add(Monomial monomial, BigInteger coefficient) {
        terms.merge(monomial, coefficient, BigInteger::add);
        return this;
    }

    /** Adds the product of two polynomials, at a cost of the product of their sizes. */
    public PolynomialBuilder addProduct(Polynomial left, Polynomial right, Budget budget) {
        long bits = (long) left.bits() + right.bits();
        budget.require(Limit.NUMBER_BITS, bits);
        for (int i = 0; i < left.size(); i++) {
            budget.spend(right.size() * (3 + bits / 128));
            for (int j = 0; j < right.size(); j++) {
                add(
                        left.monomial(i).times(right.monomial(j)),
                        left.coefficient(i).multiply(right.coefficient(j)));
            }
            Polynomial.requireRoomFor(terms.size());
        }
        return this;
    }

    public Polynomial build() {
        terms.values().removeIf(coefficient -> coefficient.signum() == 0);
        Monomial[] monomials = terms.keySet().toArray(new Monomial[0]);
        Arrays.sort(monomials, (left, right) -> right.compareTo(left));
        BigInteger[] coefficients = new BigInteger[monomials.length];
        Arrays.setAll(coefficients, i -> terms.get(monomials[i]));
        return new Polynomial(monomials, coefficients, monomials.length);
    }
}
