package org.meadowbench.meadow.rational;

import java.math.BigInteger;
import java.nio.ByteBuffer;

/**
 * Lehmer's GCD: Euclid's algorithm runs on the leading words, and its steps are then applied to the whole numbers at
 * once. Quadratic like {@link BigInteger#gcd}, but it takes off about 30 bits a pass where that takes off one or two.
 */
final class Lehmer {
    // The cofactors then stay below 2^30, so that their products with a limb fit a word.
    private static final int LEADING_BITS = 60;
    private static final long LIMB = 0xFFFFFFFFL;

    // Limbs of 32 bits, the lowest first.
    private final int[] larger;
    private final int[] smaller;
    private int length;

    private Lehmer(BigInteger larger, BigInteger smaller) {
        this.length = (larger.bitLength() + Integer.SIZE - 1) / Integer.SIZE;
        this.larger = limbs(larger, length);
        this.smaller = limbs(smaller, length);
    }

    /** Neither number is negative. */
    static BigInteger gcd(BigInteger left, BigInteger right) {
        BigInteger larger = left.max(right);
        BigInteger smaller = left.min(right);
        while (smaller.bitLength() >= Long.SIZE) {
            Lehmer pair = new Lehmer(smaller, larger.mod(smaller));
            pair.reduce();
            larger = number(pair.larger, pair.length);
            smaller = number(pair.smaller, pair.length);
        }
        return smaller.signum() == 0
                ? larger
                : BigInteger.valueOf(
                        Gcd.of(smaller.longValue(), larger.mod(smaller).longValue()));
    }

    private void reduce() {
        while (length > 2 && pass()) {
            while (larger[length - 1] == 0) {
                length--;
            }
        }
    }

    /** False where the leading words do not settle even one quotient. */
    private boolean pass() {
        int zeros = Integer.numberOfLeadingZeros(larger[length - 1]);
        long x = leading(larger, zeros);
        long y = leading(smaller, zeros);
        long xFromLarger = 1;
        long xFromSmaller = 0;
        long yFromLarger = 0;
        long yFromSmaller = 1;
        while (y != 0) {
            long quotient = x / y;
            long rest = x - quotient * y;
            long restFromSmaller = xFromSmaller - quotient * yFromSmaller;
            // Jebelean's condition that the whole numbers have this quotient too.
            if (rest < Math.abs(restFromSmaller) || y - rest < Math.abs(restFromSmaller - yFromSmaller)) {
                break;
            }
            long restFromLarger = xFromLarger - quotient * yFromLarger;
            x = y;
            xFromLarger = yFromLarger;
            xFromSmaller = yFromSmaller;
            y = rest;
            yFromLarger = restFromLarger;
            yFromSmaller = restFromSmaller;
        }
        if (xFromSmaller == 0) {
            return false;
        }
        combine(xFromLarger, xFromSmaller, yFromLarger, yFromSmaller);
        return true;
    }

    private void combine(long xFromLarger, long xFromSmaller, long yFromLarger, long yFromSmaller) {
        long x = 0;
        long y = 0;
        for (int i = 0; i < length; i++) {
            long first = larger[i] & LIMB;
            long second = smaller[i] & LIMB;
            x = (x >> Integer.SIZE) + (xFromLarger * first + xFromSmaller * second);
            y = (y >> Integer.SIZE) + (yFromLarger * first + yFromSmaller * second);
            larger[i] = (int) x;
            smaller[i] = (int) y;
        }
    }

    private long leading(int[] limbs, int zeros) {
        long top = (long) limbs[length - 1] << Integer.SIZE | (limbs[length - 2] & LIMB);
        return (top << zeros | (limbs[length - 3] & LIMB) >>> (Integer.SIZE - zeros)) >>> (Long.SIZE - LEADING_BITS);
    }

    private static int[] limbs(BigInteger number, int length) {
        byte[] bytes = number.toByteArray();
        int[] limbs = new int[length];
        for (int i = 0; i < Math.min(bytes.length, Integer.BYTES * length); i++) {
            limbs[i / Integer.BYTES] |= (bytes[bytes.length - 1 - i] & 0xFF) << (i % Integer.BYTES * Byte.SIZE);
        }
        return limbs;
    }

    private static BigInteger number(int[] limbs, int length) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * length);
        for (int i = length - 1; i >= 0; i--) {
            bytes.putInt(limbs[i]);
        }
        return new BigInteger(1, bytes.array());
    }
}
