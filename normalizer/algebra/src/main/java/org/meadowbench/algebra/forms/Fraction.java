package org.meadowbench.algebra.forms;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.LimitException;

/**
 * A sign and powers of polynomials, integers among them, above and below the line. Since {@code x/x} is not 1, a factor
 * stays on both sides until it is known not to be zero.
 */
record Fraction(int sign, SortedMap<Polynomial, Integer> above, SortedMap<Polynomial, Integer> below) {
    static final Fraction ZERO = ofSign(0);
    static final Fraction ONE = ofSign(1);

    private static final int GREATEST_EXPONENT = 1 << 29;

    static Fraction ofSign(int sign) {
        return new Fraction(sign, Collections.emptySortedMap(), Collections.emptySortedMap());
    }

    /** The polynomial as one factor. */
    static Fraction of(Polynomial polynomial) {
        if (polynomial.isZero()) {
            return ZERO;
        }
        int sign = polynomial.coefficient(0).signum();
        Polynomial base = sign < 0 ? polynomial.negate() : polynomial;
        return base.equals(Polynomial.ONE)
                ? ofSign(sign)
                : new Fraction(sign, new TreeMap<>(Map.of(base, 1)), ONE.below);
    }

    /** {@code 1_p} for the product p of these factors. */
    static Fraction unit(List<Polynomial> factors) {
        SortedMap<Polynomial, Integer> once = new TreeMap<>();
        factors.forEach(factor -> once.put(factor, 1));
        return new Fraction(1, once, once);
    }

    boolean isZero() {
        return sign == 0;
    }

    Fraction negate() {
        return new Fraction(-sign, above, below);
    }

    Fraction inverse() {
        return new Fraction(sign, below, above);
    }

    Fraction numerator() {
        return new Fraction(sign, above, ONE.below);
    }

    Fraction denominator() {
        return new Fraction(1, below, ONE.below);
    }

    Fraction times(Fraction other) {
        return isZero() || other.isZero()
                ? ZERO
                : new Fraction(sign * other.sign, sum(above, other.above), sum(below, other.below));
    }

    Fraction power(BigInteger exponent) {
        if (exponent.signum() == 0) {
            return ONE;
        }
        return new Fraction(exponent.testBit(0) ? sign : sign * sign, scaled(above, exponent), scaled(below, exponent));
    }

    /** The distinct factors of both sides, one of which is zero exactly where a fraction with a sign is. */
    List<Polynomial> factors() {
        return List.copyOf(sum(above, below).keySet());
    }

    /** Whether the factor occurs an odd number of times, so that its sign counts. */
    boolean isOddIn(Polynomial factor) {
        return (above.getOrDefault(factor, 0) + below.getOrDefault(factor, 0)) % 2 != 0;
    }

    /** Cancels the factors that are not zero, and any other as far as {@code x*x/x = x} allows. */
    Fraction cancel(Predicate<Polynomial> notZero) {
        SortedMap<Polynomial, Integer> top = new TreeMap<>(above);
        SortedMap<Polynomial, Integer> bottom = new TreeMap<>(below);
        below.forEach((factor, down) -> {
            int up = above.getOrDefault(factor, 0);
            if (up > 0) {
                int common = Math.min(up, down) - (up != down || notZero.test(factor) ? 0 : 1);
                top.put(factor, up - common);
                bottom.put(factor, down - common);
                top.remove(factor, 0);
                bottom.remove(factor, 0);
            }
        });
        return new Fraction(sign, top, bottom);
    }

    /** The number of monomials and of variables in them. */
    long size() {
        return Stream.concat(above.keySet().stream(), below.keySet().stream())
                .mapToLong(factor -> (long) factor.size() * (1 + factor.degree()))
                .sum();
    }

    private static SortedMap<Polynomial, Integer> sum(
            SortedMap<Polynomial, Integer> left, SortedMap<Polynomial, Integer> right) {
        SortedMap<Polynomial, Integer> sum = new TreeMap<>(left);
        right.forEach((factor, exponent) ->
                sum.merge(factor, exponent, (first, second) -> bounded(BigInteger.valueOf((long) first + second))));
        return sum;
    }

    private static SortedMap<Polynomial, Integer> scaled(SortedMap<Polynomial, Integer> powers, BigInteger scale) {
        SortedMap<Polynomial, Integer> scaled = new TreeMap<>(powers);
        scaled.replaceAll((factor, exponent) -> bounded(scale.multiply(BigInteger.valueOf(exponent))));
        return scaled;
    }

    private static int bounded(BigInteger exponent) {
        if (exponent.compareTo(BigInteger.valueOf(GREATEST_EXPONENT)) > 0) {
            throw new LimitException("an exponent passed " + GREATEST_EXPONENT + ", the limit of normal forms");
        }
        return exponent.intValue();
    }
}
