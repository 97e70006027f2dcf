package org.meadowbench.pga.syntax.internal;

import java.math.BigInteger;

/** Decimal numerals of any length. */
public final class Digits {
    private static final int FIT_IN_LONG = 18;
    private static final int READ_DIRECTLY = 2_000;

    private Digits() {}

    /** Long numerals are read by halves, since the constructor of {@link BigInteger} is quadratic. */
    public static BigInteger natural(String digits) {
        int length = digits.length();
        if (length <= READ_DIRECTLY) {
            return length <= FIT_IN_LONG ? BigInteger.valueOf(Long.parseLong(digits)) : new BigInteger(digits);
        }
        BigInteger high = natural(digits.substring(0, length / 2));
        return high.multiply(BigInteger.TEN.pow(length - length / 2)).add(natural(digits.substring(length / 2)));
    }
}
