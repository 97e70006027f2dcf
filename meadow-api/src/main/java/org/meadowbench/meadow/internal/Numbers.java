package org.meadowbench.meadow.internal;

import java.math.BigInteger;
import org.meadowbench.meadow.term.Term;

/** Numbers as they are typed, turned into exact values. */
public final class Numbers {
    private static final int DIRECT_DIGITS = 2_000;

    private Numbers() {}

    /** The work of an operation that gave so many bits. Reducing a fraction takes quadratic time. */
    public static long work(long bits) {
        long bounded = Math.min(bits, Integer.MAX_VALUE);
        return 1 + bounded / 16 + bounded * bounded / 2_048;
    }

    /** The fraction as a term in lowest terms; a plain numeral where it is whole. The denominator is positive. */
    public static Term fraction(BigInteger numerator, BigInteger denominator) {
        BigInteger shared = numerator.gcd(denominator);
        Term top = Term.numeral(numerator.divide(shared));
        return shared.equals(denominator) ? top : top.over(Term.numeral(denominator.divide(shared)));
    }

    /** Digits with at most one decimal point. */
    public static Term decimal(String digits) {
        int point = digits.indexOf('.');
        int places = point < 0 ? 0 : digits.length() - point - 1;
        return fraction(natural(digits.replace(".", "")), BigInteger.TEN.pow(places));
    }

    /** Decimal digits, by halves, since the constructor of {@link BigInteger} is quadratic. */
    public static BigInteger natural(String digits) {
        if (digits.length() <= DIRECT_DIGITS) {
            return new BigInteger(digits);
        }
        int half = digits.length() / 2;
        return natural(digits.substring(0, half))
                .multiply(BigInteger.TEN.pow(digits.length() - half))
                .add(natural(digits.substring(half)));
    }

    /** The fewest bits that a number of so many decimal digits, the first not zero, can have. */
    public static long leastBits(int digits) {
        return (long) ((digits - 1) * (Math.log(10) / Math.log(2))) + 1;
    }
}
