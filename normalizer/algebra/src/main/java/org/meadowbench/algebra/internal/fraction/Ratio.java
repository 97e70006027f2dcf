package org.meadowbench.algebra.internal.fraction;

import java.math.BigInteger;
import org.meadowbench.meadow.term.Term;

/** A rational number in lowest terms with a positive denominator. */
public record Ratio(BigInteger numerator, BigInteger denominator) {
    public static final Ratio ZERO = of(BigInteger.ZERO);
    public static final Ratio ONE = of(BigInteger.ONE);

    public Ratio {
        if (!denominator.equals(BigInteger.ONE)) {
            BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
            numerator = numerator.divide(common);
            denominator = denominator.divide(common);
        }
    }

    public static Ratio of(BigInteger integer) {
        return new Ratio(integer, BigInteger.ONE);
    }

    public static Ratio of(long integer) {
        return of(BigInteger.valueOf(integer));
    }

    public int signum() {
        return numerator.signum();
    }

    public int bits() {
        return Math.max(numerator.bitLength(), denominator.bitLength());
    }

    public Ratio plus(Ratio other) {
        return new Ratio(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    public Ratio minus(Ratio other) {
        return plus(other.negate());
    }

    public Ratio times(Ratio other) {
        return new Ratio(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /** The divisor is not zero. */
    public Ratio over(Ratio other) {
        return new Ratio(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
    }

    public Ratio negate() {
        return new Ratio(numerator.negate(), denominator);
    }

    public Term term() {
        Term top = Term.numeral(numerator);
        return denominator.equals(BigInteger.ONE) ? top : top.over(Term.numeral(denominator));
    }
}
