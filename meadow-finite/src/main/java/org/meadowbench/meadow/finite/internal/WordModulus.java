package org.meadowbench.meadow.finite.internal;

import java.math.BigInteger;

/** Arithmetic on the residues 0 to n - 1 of a square-free n that fits a word. */
final class WordModulus {
    static final int BITS = 63;

    private final long modulus;
    private final int shift;
    private final long normalised;
    private final long reciprocal;

    WordModulus(long modulus) {
        this.modulus = modulus;
        this.shift = Long.numberOfLeadingZeros(modulus);
        this.normalised = modulus << shift;
        this.reciprocal = BigInteger.ONE
                .shiftLeft(2 * Long.SIZE)
                .subtract(BigInteger.ONE)
                .divide(BigInteger.valueOf(modulus).shiftLeft(shift))
                .longValue();
    }

    long value() {
        return modulus;
    }

    long add(long left, long right) {
        long sum = left - modulus + right;
        return sum + (sum >> 63 & modulus);
    }

    long negate(long value) {
        return value == 0 ? 0 : modulus - value;
    }

    /** Division of two words by one with a stored reciprocal, after Möller and Granlund. */
    long multiply(long left, long right) {
        long scaled = left << shift;
        long high = unsignedHigh(scaled, right);
        long low = scaled * right;
        long fraction = reciprocal * high + low;
        long quotient = unsignedHigh(reciprocal, high) + high + (Long.compareUnsigned(fraction, low) < 0 ? 2 : 1);
        long rest = low - quotient * normalised;
        rest += Long.compareUnsigned(rest, fraction) > 0 ? normalised : 0;
        rest -= Long.compareUnsigned(rest, normalised) >= 0 ? normalised : 0;
        return rest >>> shift;
    }

    /** The meadow's inverse, by Euclid's algorithm. */
    long inverse(long value) {
        long larger = modulus;
        long smaller = value;
        long factor = 0;
        long nextFactor = 1;
        while (smaller != 0) {
            long quotient = larger / smaller;
            long rest = larger - quotient * smaller;
            long restFactor = factor - quotient * nextFactor;
            larger = smaller;
            smaller = rest;
            factor = nextFactor;
            nextFactor = restFactor;
        }
        if (larger == 1) {
            return factor < 0 ? factor + modulus : factor;
        }
        // Adding n/gcd makes a unit that agrees with the value wherever that is not zero.
        long unitInverse = value == 0 ? 0 : inverse(add(value, modulus / larger));
        return multiply(value, multiply(unitInverse, unitInverse));
    }

    private static long unsignedHigh(long left, long right) {
        return Math.multiplyHigh(left, right) + (left >> 63 & right) + (right >> 63 & left);
    }
}
