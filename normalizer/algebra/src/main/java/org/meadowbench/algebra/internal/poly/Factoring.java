package org.meadowbench.algebra.internal.poly;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;
import org.meadowbench.common.Budget;

/**
 * Factors and common divisors. Every answer is a true product or divisor. It is also complete, except that a polynomial
 * too large for a library that cannot be interrupted is left whole: never rest a proof on irreducibility.
 */
public final class Factoring {
    private static final int MAX_TERMS = 1500;
    private static final int MAX_DEGREE = 48;
    // Over the integers the library tries subsets of modular factors, which beyond these degrees can take minutes.
    private static final int MAX_DEGREE_UNIVARIATE = 64;
    private static final int MAX_DEGREE_IN_ONE_OF_SEVERAL = 16;
    private static final int STEADY_DEGREE = 24;
    private static final int MAX_DEGREE_MODULAR = 256;
    private static final int MAX_VARIABLES = 24;
    private static final int MAX_BITS = 2048;

    private Factoring() {}

    /** Over the integers; zero has the content 0. */
    public static Factorization factor(Polynomial polynomial, Budget budget) {
        return factor(polynomial, BigInteger.ZERO, budget);
    }

    /** Modulo a prime, or over the integers for 0. Modulo a prime, only polynomials in one variable are split fully. */
    public static Factorization factor(Polynomial polynomial, BigInteger modulus, Budget budget) {
        Factorization plain = evident(polynomial, modulus, budget);
        SortedMap<Polynomial, Integer> factors = new TreeMap<>(plain.factors());
        for (Polynomial rest : plain.factors().keySet()) {
            if (mayBeSplit(rest, modulus, budget)) {
                Factorization found = new Factorization(BigInteger.ONE, RingsAdapter.factor(rest, modulus));
                if (found.expand(budget).modulo(modulus).equals(rest)) {
                    factors.remove(rest);
                    factors.putAll(found.factors());
                }
            }
        }
        return new Factorization(plain.content(), factors);
    }

    /** Takes out the content and the variables that divide every term, in linear time. */
    public static Factorization evident(Polynomial polynomial, BigInteger modulus, Budget budget) {
        budget.spend(1L + polynomial.size());
        Polynomial reduced = polynomial.modulo(modulus);
        SortedMap<Polynomial, Integer> factors = new TreeMap<>();
        if (reduced.isConstant()) {
            return new Factorization(reduced.constantTerm(), factors);
        }
        Monomial common = reduced.monomialContent();
        for (int i = 0; i < common.width(); i++) {
            factors.put(Polynomial.variable(common.variable(i)), common.exponent(i));
        }
        if (reduced.size() > 1) {
            factors.put(normal(reduced.over(common), modulus), 1);
        }
        return new Factorization(modulus.signum() == 0 ? reduced.content() : reduced.coefficient(0), factors);
    }

    /** The primitive part over the integers, and the monic multiple modulo a prime. */
    public static Polynomial normal(Polynomial polynomial, BigInteger modulus) {
        if (modulus.signum() == 0) {
            return polynomial.primitive();
        }
        Polynomial reduced = polynomial.modulo(modulus);
        return reduced.isZero() || reduced.coefficient(0).equals(BigInteger.ONE)
                ? reduced
                : reduced.times(reduced.coefficient(0).modInverse(modulus)).modulo(modulus);
    }

    /** A common divisor over the integers with a positive leading coefficient, the gcd of the contents included. */
    public static Polynomial gcd(Polynomial left, Polynomial right, Budget budget) {
        BigInteger content = left.content().gcd(right.content());
        if (left.isZero() || right.isZero()) {
            return (left.isZero() ? right : left).primitive().times(content);
        }
        Polynomial first = left.over(left.monomialContent()).primitive();
        Polynomial second = right.over(right.monomialContent()).primitive();
        Polynomial common = first.compareTo(second) <= 0
                ? primitiveGcd(first, second, budget)
                : primitiveGcd(second, first, budget);
        return common.times(left.monomialContent().gcd(right.monomialContent())).times(content);
    }

    /** Whether {@link #factor} splits this polynomial into factors that are irreducible. */
    public static boolean fits(Polynomial polynomial, BigInteger modulus) {
        BitSet variables = polynomial.variables();
        if (variables.cardinality() > 1) {
            return modulus.signum() == 0
                    && isModerate(polynomial)
                    && variables.stream().allMatch(each -> polynomial.degreeIn(each) <= MAX_DEGREE_IN_ONE_OF_SEVERAL);
        }
        return polynomial.degree() <= (modulus.signum() == 0 ? MAX_DEGREE_UNIVARIATE : MAX_DEGREE_MODULAR)
                && Math.max(polynomial.bits(), modulus.bitLength()) <= MAX_BITS;
    }

    private static boolean mayBeSplit(Polynomial polynomial, BigInteger modulus, Budget budget) {
        if (isEvidentlyIrreducible(polynomial)
                || !fits(polynomial, modulus)
                || (modulus.signum() == 0 && Irreducibility.isEvident(polynomial, budget))) {
            return false;
        }
        budget.spend(cost(polynomial));
        budget.check();
        if (polynomial.variables().cardinality() > 1) {
            return !Irreducibility.showsOnALine(polynomial, budget);
        }
        return modulus.signum() != 0
                || polynomial.degree() <= STEADY_DEGREE
                || !Irreducibility.showsModuloPrimes(polynomial, budget);
    }

    private static boolean isModerate(Polynomial polynomial) {
        return polynomial.variables().cardinality() <= MAX_VARIABLES
                && polynomial.degree() <= MAX_DEGREE
                && polynomial.size() <= MAX_TERMS
                && polynomial.bits() <= MAX_BITS;
    }

    private static Polynomial primitiveGcd(Polynomial smaller, Polynomial larger, Budget budget) {
        if (!smaller.variables().intersects(larger.variables())) {
            return Polynomial.ONE;
        }
        if (larger.divide(smaller, budget).isPresent()) {
            return smaller;
        }
        if (isEvidentlyIrreducible(smaller) || !isModerate(smaller) || !isModerate(larger)) {
            return Polynomial.ONE;
        }
        budget.spend((cost(smaller) + cost(larger)) / 4);
        budget.check();
        Polynomial gcd = RingsAdapter.gcd(smaller, larger);
        return smaller.divide(gcd, budget).isPresent()
                        && larger.divide(gcd, budget).isPresent()
                ? gcd
                : Polynomial.ONE;
    }

    // Without content, a*x + b is irreducible where a or b is a single term. This spares most calls the library.
    private static boolean isEvidentlyIrreducible(Polynomial polynomial) {
        BitSet variables = polynomial.variables();
        for (int variable = variables.nextSetBit(0); variable >= 0; variable = variables.nextSetBit(variable + 1)) {
            long uses = 0;
            for (int i = 0; i < polynomial.size(); i++) {
                int exponent = polynomial.monomial(i).degreeIn(variable);
                uses += exponent > 1 ? polynomial.size() : exponent;
            }
            if (uses == 1 || uses == polynomial.size() - 1) {
                return true;
            }
        }
        return false;
    }

    private static long cost(Polynomial polynomial) {
        return 2_000
                + 20L
                        * polynomial.size()
                        * polynomial.degree()
                        * polynomial.variables().cardinality();
    }
}
