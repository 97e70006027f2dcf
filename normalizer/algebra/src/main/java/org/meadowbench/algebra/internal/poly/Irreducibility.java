package org.meadowbench.algebra.internal.poly;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.meadowbench.common.Budget;

/**
 * Tests that spare most irreducible polynomials the library's factoring, whose time is erratic. All are deterministic.
 */
final class Irreducibility {
    private static final long PRIME = 2_147_483_647L;
    private static final int POINTS = 6;
    private static final int PRIMES = 40;
    private static final int SLOPES = 1000;

    private Irreducibility() {}

    /**
     * In near-linear time, for a primitive polynomial over the integers of degree 1 or 2 in some variable: its coefficients
     * in that variable have no common factor, and its discriminant is no square. False promises nothing.
     */
    static boolean isEvident(Polynomial polynomial, Budget budget) {
        int[] variables = polynomial.variables().stream().toArray();
        budget.spend((long) polynomial.size() * (variables.length + polynomial.degree() * polynomial.degree()));
        int main = Arrays.stream(variables)
                .boxed()
                .min(Comparator.comparingInt(polynomial::degreeIn))
                .orElseThrow();
        SortedMap<Integer, Polynomial> parts = polynomial.coefficientsIn(main);
        RandomGenerator random = new SplittableRandom(1);
        if (parts.lastKey() > 2 || !areCoprime(parts.values(), line(variables, random))) {
            return false;
        }
        for (int i = 0; i < POINTS && parts.lastKey() == 2; i++) {
            Map<Integer, long[]> point = new HashMap<>();
            Arrays.stream(variables).forEach(variable -> point.put(variable, new long[] {random.nextInt(-20, 21)}));
            if (!isSquare(discriminant(parts, point))) {
                return true;
            }
        }
        return parts.lastKey() == 1;
    }

    /**
     * The test for any degree: a polynomial is irreducible if it is so along a line on which it keeps its degree, and by
     * Hilbert's theorem most lines show that. The library is steady in one variable, and erratic in many.
     */
    static boolean showsOnALine(Polynomial polynomial, Budget budget) {
        RandomGenerator random = new SplittableRandom(1);
        Map<Integer, Polynomial> line = new HashMap<>();
        polynomial.variables().stream()
                .forEach(variable -> line.put(
                        variable,
                        new PolynomialBuilder()
                                .add(Monomial.of(0, 1), BigInteger.valueOf(random.nextInt(1, SLOPES)))
                                .add(Monomial.ONE, BigInteger.valueOf(random.nextInt(-SLOPES, SLOPES)))
                                .build()));
        Map<Monomial, Polynomial> powers = new HashMap<>();
        PolynomialBuilder sum = new PolynomialBuilder();
        for (int i = 0; i < polynomial.size(); i++) {
            Monomial monomial = polynomial.monomial(i);
            Polynomial term = Polynomial.ONE;
            for (int j = 0; j < monomial.width(); j++) {
                Polynomial power = powers.computeIfAbsent(
                        Monomial.of(monomial.variable(j), monomial.exponent(j)),
                        each -> Objects.requireNonNull(line.get(each.variable(0)))
                                .power(each.degree(), budget));
                term = term.times(power, budget);
            }
            sum.addProduct(Polynomial.constant(polynomial.coefficient(i)), term, budget);
        }
        Polynomial restricted = sum.build().primitive();
        return restricted.degree() == polynomial.degree()
                && restricted.constantTerm().signum() != 0
                && RingsAdapter.factor(restricted, BigInteger.ZERO).containsKey(restricted);
    }

    /**
     * For one variable: a factor's degree is a sum of the degrees of factors modulo each prime, and a few primes mostly
     * leave no such degree. The library looks at fewer primes, and then tries all subsets of their factors.
     */
    static boolean showsModuloPrimes(Polynomial polynomial, Budget budget) {
        int degree = polynomial.degree();
        BigInteger possible = BigInteger.ONE.shiftLeft(degree).subtract(BigInteger.TWO);
        BigInteger prime = BigInteger.valueOf(degree);
        for (int i = 0; i < PRIMES && possible.signum() != 0; i++) {
            budget.spend((long) degree * degree);
            prime = prime.nextProbablePrime();
            Polynomial reduced = Factoring.normal(polynomial, prime);
            if (reduced.degree() == degree && reduced.constantTerm().signum() != 0) {
                Map<Polynomial, Integer> factors = RingsAdapter.factor(reduced, prime);
                BigInteger sums = BigInteger.ONE;
                for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
                    for (int times = 0; times < factor.getValue(); times++) {
                        sums = sums.or(sums.shiftLeft(factor.getKey().degree()));
                    }
                }
                possible = possible.and(sums);
            }
        }
        return possible.signum() == 0;
    }

    private static Map<Integer, long[]> line(int[] variables, RandomGenerator random) {
        Map<Integer, long[]> line = new HashMap<>();
        Arrays.stream(variables)
                .forEach(
                        variable -> line.put(variable, random.longs(2, 1, PRIME).toArray()));
        return line;
    }

    // A common factor stays one on the line, provided that some polynomial keeps its degree there.
    private static boolean areCoprime(Collection<Polynomial> polynomials, Map<Integer, long[]> line) {
        long[] gcd = {};
        for (Polynomial polynomial : polynomials) {
            long[] next = restrict(polynomial, line);
            if (next.length != polynomial.degree() + 1) {
                return false;
            }
            while (next.length > 0) {
                long[] remainder = remainder(gcd, next);
                gcd = next;
                next = remainder;
            }
        }
        return gcd.length == 1;
    }

    private static BigInteger discriminant(SortedMap<Integer, Polynomial> parts, Map<Integer, long[]> point) {
        BigInteger[] values = {BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO};
        parts.forEach((exponent, part) -> {
            for (int i = 0; i < part.size(); i++) {
                BigInteger term = part.coefficient(i);
                for (int j = 0; j < part.monomial(i).width(); j++) {
                    long value =
                            Objects.requireNonNull(point.get(part.monomial(i).variable(j)))[0];
                    term = term.multiply(
                            BigInteger.valueOf(value).pow(part.monomial(i).exponent(j)));
                }
                values[exponent] = values[exponent].add(term);
            }
        });
        return values[1].pow(2).subtract(values[0].multiply(values[2]).shiftLeft(2));
    }

    private static boolean isSquare(BigInteger number) {
        return number.signum() >= 0 && number.sqrt().pow(2).equals(number);
    }

    // The coefficients along the line, the constant first.
    private static long[] restrict(Polynomial polynomial, Map<Integer, long[]> line) {
        long[] sum = new long[polynomial.degree() + 1];
        for (int i = 0; i < polynomial.size(); i++) {
            Monomial monomial = polynomial.monomial(i);
            long[] term = new long[monomial.degree() + 1];
            term[0] = polynomial.coefficient(i).mod(BigInteger.valueOf(PRIME)).longValue();
            for (int j = 0; j < monomial.width(); j++) {
                long[] form = Objects.requireNonNull(line.get(monomial.variable(j)));
                for (int times = 0; times < monomial.exponent(j); times++) {
                    for (int k = term.length - 1; k >= 0; k--) {
                        term[k] = (term[k] * form[0] + (k > 0 ? term[k - 1] * form[1] : 0)) % PRIME;
                    }
                }
            }
            Arrays.setAll(sum, k -> k < term.length ? (sum[k] + term[k]) % PRIME : sum[k]);
        }
        return trimmed(sum);
    }

    // Up to a constant factor.
    private static long[] remainder(long[] dividend, long[] divisor) {
        long[] rest = dividend;
        while (rest.length >= divisor.length) {
            long[] old = rest;
            int shift = old.length - divisor.length;
            long[] next = new long[old.length];
            Arrays.setAll(
                    next,
                    k -> Math.floorMod(
                            old[k] * divisor[divisor.length - 1]
                                    - (k < shift ? 0 : divisor[k - shift] * old[old.length - 1]),
                            PRIME));
            rest = trimmed(next);
        }
        return rest;
    }

    private static long[] trimmed(long[] coefficients) {
        int length = coefficients.length;
        while (length > 0 && coefficients[length - 1] == 0) {
            length--;
        }
        return Arrays.copyOf(coefficients, length);
    }
}
