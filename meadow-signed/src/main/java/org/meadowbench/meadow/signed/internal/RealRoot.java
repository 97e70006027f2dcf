package org.meadowbench.meadow.signed.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.internal.field.Polynomials;
import org.meadowbench.meadow.rational.Rational;
import org.meadowbench.meadow.rational.Rationals;
import org.meadowbench.meadow.rational.internal.RationalFactors;

/** A real algebraic number by its minimal polynomial and its rank among that polynomial's real roots. */
final class RealRoot {
    static final Polynomials<Rational> RING = new Polynomials<>(new Rationals());

    private static final int FIRST_BITS = 8;

    private final List<Rational> polynomial;
    private final int rank;
    // Only ever narrowed, so that any thread may use whichever it sees.
    private volatile Enclosure known;

    private RealRoot(List<Rational> polynomial, int rank, Enclosure known) {
        this.polynomial = polynomial;
        this.rank = rank;
        this.known = known;
    }

    static RealRoot of(Rational value) {
        return new RealRoot(List.of(value.negate(), Rational.ONE), 1, Enclosure.of(value));
    }

    /** The real roots of distinct monic irreducible polynomials, in no order. */
    static List<RealRoot> allOf(List<List<Rational>> factors) {
        List<RealRoot> roots = new ArrayList<>();
        for (List<Rational> factor : factors) {
            if (factor.size() == 2) {
                roots.add(of(factor.get(0).negate()));
                continue;
            }
            List<Enclosure> intervals = Isolation.of(factor);
            for (int i = 0; i < intervals.size(); i++) {
                roots.add(new RealRoot(factor, i + 1, intervals.get(i)));
            }
        }
        return roots;
    }

    /** The root of these factors that a number is, given its ever narrower enclosures for more and more bits. */
    static RealRoot identify(List<List<Rational>> factors, IntFunction<Enclosure> number) {
        List<RealRoot> candidates = allOf(factors);
        for (int bits = FIRST_BITS; candidates.size() > 1; bits *= 2) {
            int precision = bits;
            Enclosure target = number.apply(precision);
            candidates.removeIf(root -> !root.enclosure(precision).meets(target));
        }
        return candidates.get(0);
    }

    static int compare(RealRoot left, RealRoot right) {
        if (left.polynomial.equals(right.polynomial)) {
            return Integer.compare(left.rank, right.rank);
        }
        int bits = FIRST_BITS;
        while (left.enclosure(bits).meets(right.enclosure(bits))) {
            bits *= 2;
        }
        return left.enclosure(bits).low().compareTo(right.enclosure(bits).low());
    }

    List<Rational> polynomial() {
        return polynomial;
    }

    int degree() {
        return polynomial.size() - 1;
    }

    /** An interval around this root that is at most {@code 2^-bits} wide. */
    Enclosure enclosure(int bits) {
        Rational width = Rational.of(BigInteger.ONE, BigInteger.ONE.shiftLeft(bits));
        Enclosure interval = known;
        int signBelow = 0;
        while (interval.high().subtract(interval.low()).compareTo(width) > 0) {
            if (Thread.currentThread().isInterrupted()) {
                throw new LimitException("the question was cancelled");
            }
            signBelow = signBelow != 0
                    ? signBelow
                    : RING.valueAt(polynomial, interval.low()).signum();
            Rational middle = interval.middle();
            interval = RING.valueAt(polynomial, middle).signum() == signBelow
                    ? new Enclosure(middle, interval.high())
                    : new Enclosure(interval.low(), middle);
        }
        known = interval;
        return interval;
    }

    /** The sign at this root of a polynomial of lower degree than the minimal one. */
    int signOf(List<Rational> residue) {
        if (residue.size() <= 1) {
            return RING.leading(residue).signum();
        }
        for (int bits = FIRST_BITS; ; bits *= 2) {
            Enclosure image = enclosure(bits).image(residue);
            if (image.low().signum() == image.high().signum()) {
                return image.low().signum();
            }
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RealRoot that && rank == that.rank && polynomial.equals(that.polynomial);
    }

    @Override
    public int hashCode() {
        return 31 * polynomial.hashCode() + rank;
    }

    @Override
    public String toString() {
        if (degree() == 1) {
            return polynomial.get(0).negate().toString();
        }
        if (degree() == 2 && polynomial.get(1).signum() == 0) {
            return (rank == 1 ? "-" : "") + "sqrt(" + polynomial.get(0).negate() + ")";
        }
        return "root(" + RING.format(RationalFactors.primitive(polynomial), "x") + ";" + rank + ")";
    }
}
