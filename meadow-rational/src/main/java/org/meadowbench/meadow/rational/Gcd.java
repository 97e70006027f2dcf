package org.meadowbench.meadow.rational;

import java.math.BigInteger;

/** Greatest common divisors, which are most of the cost of rational arithmetic. */
final class Gcd {
    private Gcd() {}

    /** For words that are not negative: one division to bring them to a size, then Stein's binary method. */
    static long of(long left, long right) {
        long smaller = Math.min(left, right);
        long larger = Math.max(left, right);
        if (smaller <= 1) {
            return smaller == 0 ? larger : 1;
        }
        long rest = larger % smaller;
        if (rest == 0) {
            return smaller;
        }
        int twos = Long.numberOfTrailingZeros(rest | smaller);
        long odd = smaller >> Long.numberOfTrailingZeros(smaller);
        while (rest != 0) {
            rest >>= Long.numberOfTrailingZeros(rest);
            long difference = rest - odd;
            long negative = difference >> 63;
            odd += difference & negative;
            rest = (difference ^ negative) - negative;
        }
        return odd << twos;
    }

    static BigInteger of(BigInteger left, BigInteger right) {
        return left.equals(BigInteger.ONE) || right.equals(BigInteger.ONE)
                ? BigInteger.ONE
                : Lehmer.gcd(left.abs(), right.abs());
    }
}
