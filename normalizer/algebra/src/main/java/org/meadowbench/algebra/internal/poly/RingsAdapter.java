package org.meadowbench.algebra.internal.poly;

import cc.redberry.rings.Ring;
import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;

/** The one place that speaks to the Rings library. Callers bound the sizes and check the answers. */
final class RingsAdapter {
    private RingsAdapter() {}

    /** The factors of a polynomial without content, or the polynomial itself where the library fails. */
    static SortedMap<Polynomial, Integer> factor(Polynomial polynomial, BigInteger modulus) {
        int[] variables = polynomial.variables().stream().toArray();
        SortedMap<Polynomial, Integer> factors = new TreeMap<>();
        try {
            PolynomialFactorDecomposition<MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger>> found =
                    MultivariateFactorization.Factor(export(polynomial, variables, modulus));
            for (int i = 0; i < found.size(); i++) {
                Polynomial factor = Factoring.normal(read(found.get(i), variables), modulus);
                if (!factor.isConstant()) {
                    factors.merge(factor, found.getExponent(i), Integer::sum);
                }
            }
        } catch (RuntimeException | AssertionError e) {
            factors.clear();
            factors.put(polynomial, 1);
        }
        return factors;
    }

    /** The primitive gcd, or 1 where the library fails. */
    static Polynomial gcd(Polynomial left, Polynomial right) {
        BitSet both = left.variables();
        both.or(right.variables());
        int[] variables = both.stream().toArray();
        try {
            return read(
                            MultivariateGCD.PolynomialGCD(
                                    export(left, variables, BigInteger.ZERO),
                                    export(right, variables, BigInteger.ZERO)),
                            variables)
                    .primitive();
        } catch (RuntimeException | AssertionError e) {
            return Polynomial.ONE;
        }
    }

    private static MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> export(
            Polynomial polynomial, int[] variables, BigInteger modulus) {
        Ring<cc.redberry.rings.bigint.BigInteger> ring = modulus.signum() == 0 ? Rings.Z : Rings.Zp(export(modulus));
        MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> result =
                MultivariatePolynomial.zero(variables.length, ring, MonomialOrder.GREVLEX);
        for (int i = 0; i < polynomial.size(); i++) {
            int[] exponents = Arrays.stream(variables)
                    .map(polynomial.monomial(i)::degreeIn)
                    .toArray();
            result.add(new cc.redberry.rings.poly.multivar.Monomial<>(
                    exponents, ring.valueOf(export(polynomial.coefficient(i)))));
        }
        return result;
    }

    private static cc.redberry.rings.bigint.BigInteger export(BigInteger number) {
        return new cc.redberry.rings.bigint.BigInteger(number.toByteArray());
    }

    private static Polynomial read(
            MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> polynomial, int[] variables) {
        PolynomialBuilder sum = new PolynomialBuilder();
        for (cc.redberry.rings.poly.multivar.Monomial<cc.redberry.rings.bigint.BigInteger> term : polynomial) {
            Monomial monomial = Monomial.ONE;
            for (int i = 0; i < variables.length; i++) {
                monomial = monomial.times(Monomial.of(variables[i], term.exponents[i]));
            }
            sum.add(monomial, new BigInteger(term.coefficient.toByteArray()));
        }
        return sum.build();
    }
}
