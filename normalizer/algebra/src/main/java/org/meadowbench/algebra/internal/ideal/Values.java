package org.meadowbench.algebra.internal.ideal;

import java.math.BigInteger;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.algebra.internal.poly.PolynomialBuilder;

/** Values to try for a free variable, simple ones first, each given by a polynomial in the variable 0. */
final class Values {
    private Values() {}

    /**
     * 0, 1, -1, 2 and so on; when the prime field is used up, the monic polynomials of higher degree with their
     * coefficients as the digits of the index. These need not be irreducible, but every irreducible one comes up.
     */
    static Polynomial at(int index, BigInteger modulus) {
        if (modulus.signum() == 0 || BigInteger.valueOf(index).compareTo(modulus) < 0) {
            long value = index % 2 == 1 ? (index + 1) / 2 : -index / 2;
            return new PolynomialBuilder()
                    .add(Monomial.of(0, 1), BigInteger.ONE)
                    .add(Monomial.ONE, BigInteger.valueOf(-value))
                    .build();
        }
        int prime = modulus.intValueExact();
        long digits = index;
        int degree = 1;
        for (long count = prime; digits >= count; count *= prime) {
            digits -= count;
            degree++;
        }
        PolynomialBuilder polynomial = new PolynomialBuilder().add(Monomial.of(0, degree), BigInteger.ONE);
        for (int exponent = 0; digits > 0; exponent++, digits /= prime) {
            polynomial.add(Monomial.of(0, exponent), BigInteger.valueOf(digits % prime));
        }
        return polynomial.build();
    }
}
