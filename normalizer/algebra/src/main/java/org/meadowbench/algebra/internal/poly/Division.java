package org.meadowbench.algebra.internal.poly;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meadowbench.common.Budget;

/** Exact division of polynomials. */
public final class Division {
    private Division() {}

    /**
     * The quotient over the integers (modulus 0) or modulo a prime, where there is one. The divisor's coefficients are
     * reduced and it is not zero. Costs the size of the quotient times that of the divisor, times a logarithm.
     */
    public static Optional<Polynomial> exact(
            Polynomial dividend, Polynomial divisor, BigInteger modulus, Budget budget) {
        if (dividend.isZero()) {
            return Optional.of(dividend);
        }
        Monomial lead = divisor.monomial(0);
        if (!lead.divides(dividend.monomial(0))
                || !divisor.monomial(divisor.size() - 1).divides(dividend.monomial(dividend.size() - 1))) {
            return Optional.empty();
        }
        budget.spend(3L * dividend.size());
        TreeMap<Monomial, BigInteger> rest = new TreeMap<>();
        for (int i = 0; i < dividend.size(); i++) {
            rest.put(dividend.monomial(i), dividend.coefficient(i));
        }
        BigInteger leading = divisor.coefficient(0);
        BigInteger inverse = modulus.signum() == 0 ? BigInteger.ZERO : leading.modInverse(modulus);
        PolynomialBuilder quotient = new PolynomialBuilder();
        for (Map.Entry<Monomial, BigInteger> top = rest.pollLastEntry(); top != null; top = rest.pollLastEntry()) {
            BigInteger value = Polynomial.residue(top.getValue(), modulus);
            if (value.signum() == 0) {
                continue;
            }
            if (!lead.divides(top.getKey())
                    || (modulus.signum() == 0 && value.remainder(leading).signum() != 0)) {
                return Optional.empty();
            }
            budget.spend(divisor.size() * (5L + value.bitLength() / 64));
            BigInteger factor = modulus.signum() == 0
                    ? value.divide(leading)
                    : Polynomial.residue(value.multiply(inverse), modulus);
            Monomial shift = top.getKey().over(lead);
            quotient.add(shift, factor);
            for (int i = 1; i < divisor.size(); i++) {
                rest.merge(
                        shift.times(divisor.monomial(i)),
                        factor.multiply(divisor.coefficient(i)).negate(),
                        BigInteger::add);
            }
        }
        return Optional.of(quotient.build());
    }
}
