package org.meadowbench.meadow.rational;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable fraction in lowest terms, with a total division: {@code x/0 = 0}. It is two machine words while its
 * parts fit them. Sums and products take only the small GCDs of Knuth's section 4.5.1, and none for integers.
 */
public final class Rational implements Comparable<Rational> {
    public static final Rational ZERO = new Rational(0, 1, null);
    public static final Rational ONE = new Rational(1, 1, null);

    private record Large(BigInteger numerator, BigInteger denominator) {}

    // Both words are 0 where the value is large. Long.MIN_VALUE counts as large, so that negation is always safe.
    private final long top;
    private final long bottom;
    private final @Nullable Large large;

    private Rational(long top, long bottom, @Nullable Large large) {
        this.top = top;
        this.bottom = bottom;
        this.large = large;
    }

    public static Rational of(long integer) {
        return integer == Long.MIN_VALUE ? of(BigInteger.valueOf(integer)) : new Rational(integer, 1, null);
    }

    public static Rational of(BigInteger integer) {
        return reduced(integer, BigInteger.ONE);
    }

    public static Rational of(long numerator, long denominator) {
        if (denominator <= 0 || numerator == Long.MIN_VALUE) {
            return of(numerator).divide(of(denominator));
        }
        long shared = Gcd.of(Math.abs(numerator), denominator);
        return new Rational(numerator / shared, denominator / shared, null);
    }

    public static Rational of(BigInteger numerator, BigInteger denominator) {
        return of(numerator).divide(of(denominator));
    }

    public BigInteger numerator() {
        return large == null ? BigInteger.valueOf(top) : large.numerator;
    }

    /** Always positive. */
    public BigInteger denominator() {
        return large == null ? BigInteger.valueOf(bottom) : large.denominator;
    }

    public int signum() {
        return large == null ? Long.signum(top) : large.numerator.signum();
    }

    /** The length of the longer of numerator and denominator. */
    public int bitLength() {
        return large == null
                ? Long.SIZE - Long.numberOfLeadingZeros(Math.abs(top) | bottom)
                : Math.max(large.numerator.abs().bitLength(), large.denominator.bitLength());
    }

    public Rational negate() {
        return large == null
                ? new Rational(-top, bottom, null)
                : new Rational(0, 0, new Large(large.numerator.negate(), large.denominator));
    }

    public Rational inverse() {
        if (large == null) {
            return top == 0 ? this : new Rational(top < 0 ? -bottom : bottom, Math.abs(top), null);
        }
        return reduced(signum() < 0 ? large.denominator.negate() : large.denominator, large.numerator.abs());
    }

    public Rational add(Rational other) {
        if (large != null || other.large != null) {
            return addLarge(other);
        }
        long shared = Gcd.of(bottom, other.bottom);
        long scale = shared == 1 ? other.bottom : other.bottom / shared;
        long otherScale = shared == 1 ? bottom : bottom / shared;
        if (!productFits(top, scale) || !productFits(other.top, otherScale) || !productFits(bottom, scale)) {
            return addLarge(other);
        }
        long left = top * scale;
        long right = other.top * otherScale;
        long sum = left + right;
        if (((left ^ sum) & (right ^ sum)) < 0 || sum == Long.MIN_VALUE) {
            return addLarge(other);
        }
        long common = Gcd.of(Math.abs(sum), shared);
        return common == 1
                ? new Rational(sum, bottom * scale, null)
                : new Rational(sum / common, bottom * scale / common, null);
    }

    public Rational subtract(Rational other) {
        return add(other.negate());
    }

    public Rational multiply(Rational other) {
        if (large != null || other.large != null) {
            return multiplyLarge(other);
        }
        long first = Gcd.of(Math.abs(top), other.bottom);
        long second = Gcd.of(Math.abs(other.top), bottom);
        long leftTop = first == 1 ? top : top / first;
        long rightBottom = first == 1 ? other.bottom : other.bottom / first;
        long rightTop = second == 1 ? other.top : other.top / second;
        long leftBottom = second == 1 ? bottom : bottom / second;
        if (productFits(leftTop, rightTop) && productFits(leftBottom, rightBottom)) {
            return new Rational(leftTop * rightTop, leftBottom * rightBottom, null);
        }
        return reduced(
                BigInteger.valueOf(leftTop).multiply(BigInteger.valueOf(rightTop)),
                BigInteger.valueOf(leftBottom).multiply(BigInteger.valueOf(rightBottom)));
    }

    public Rational divide(Rational other) {
        return multiply(other.inverse());
    }

    /** The greatest integer that is not above this. */
    public BigInteger floor() {
        return numerator().subtract(numerator().mod(denominator())).divide(denominator());
    }

    @Override
    public int compareTo(Rational other) {
        return numerator()
                .multiply(other.denominator())
                .compareTo(other.numerator().multiply(denominator()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rational that
                && top == that.top
                && bottom == that.bottom
                && Objects.equals(large, that.large);
    }

    @Override
    public int hashCode() {
        return large == null ? Long.hashCode(top * 1_000_003 + bottom) : large.hashCode();
    }

    /** As in {@code 5} and {@code -7/3}. */
    @Override
    public String toString() {
        if (large == null) {
            return bottom == 1 ? Long.toString(top) : top + "/" + bottom;
        }
        return large.numerator + (large.denominator.equals(BigInteger.ONE) ? "" : "/" + large.denominator);
    }

    /** The numerator, where the value fits words. */
    long top() {
        return top;
    }

    /** The denominator where the value fits words, and otherwise 0. */
    long bottom() {
        return bottom;
    }

    private Rational addLarge(Rational other) {
        if (signum() == 0 || other.signum() == 0) {
            return signum() == 0 ? other : this;
        }
        BigInteger shared = Gcd.of(denominator(), other.denominator());
        BigInteger scale = cancel(other.denominator(), shared);
        BigInteger otherScale = cancel(denominator(), shared);
        BigInteger sum = numerator().multiply(scale).add(other.numerator().multiply(otherScale));
        BigInteger common = Gcd.of(sum, shared);
        return reduced(cancel(sum, common), cancel(denominator(), common).multiply(scale));
    }

    private Rational multiplyLarge(Rational other) {
        if (equals(other)) {
            return reduced(numerator().pow(2), denominator().pow(2));
        }
        BigInteger first = Gcd.of(numerator(), other.denominator());
        BigInteger second = Gcd.of(other.numerator(), denominator());
        return reduced(
                cancel(numerator(), first).multiply(cancel(other.numerator(), second)),
                cancel(denominator(), second).multiply(cancel(other.denominator(), first)));
    }

    private static BigInteger cancel(BigInteger number, BigInteger divisor) {
        return divisor.equals(BigInteger.ONE) ? number : number.divide(divisor);
    }

    private static boolean productFits(long left, long right) {
        long low = left * right;
        return Math.multiplyHigh(left, right) == low >> 63 && low != Long.MIN_VALUE;
    }

    private static Rational reduced(BigInteger numerator, BigInteger denominator) {
        boolean fits = numerator.bitLength() < Long.SIZE
                && denominator.bitLength() < Long.SIZE
                && numerator.longValue() != Long.MIN_VALUE;
        return fits
                ? new Rational(numerator.longValue(), denominator.longValue(), null)
                : new Rational(0, 0, new Large(numerator, denominator));
    }
}
