package org.meadowbench.strategies.internal.samples;

/** Arithmetic modulo one large prime, which stands in for characteristic 0. */
final class Residues {
    // Far from powers of 2 and of 10, so that no short chain of numerals meets it.
    static final int PRIME = 1_736_482_249;

    private Residues() {}

    static int of(long number) {
        return (int) Math.floorMod(number, (long) PRIME);
    }

    static int add(int left, int right) {
        int sum = left - PRIME + right;
        return sum + ((sum >> 31) & PRIME);
    }

    static int negate(int value) {
        return value == 0 ? 0 : PRIME - value;
    }

    static int multiply(int left, int right) {
        return (int) ((long) left * right % PRIME);
    }

    static int invert(int value) {
        int remainder = PRIME;
        int next = value;
        int factor = 0;
        int nextFactor = 1;
        while (next != 0) {
            int quotient = remainder / next;
            int rest = remainder - quotient * next;
            int restFactor = factor - quotient * nextFactor;
            remainder = next;
            next = rest;
            factor = nextFactor;
            nextFactor = restFactor;
        }
        return factor < 0 ? factor + PRIME : factor;
    }

    /** Inverts the first so many values with one inversion, by Montgomery's trick. */
    static void invertAll(int[] values, int[] inverses, int count) {
        int product = 1;
        for (int i = 0; i < count; i++) {
            inverses[i] = product;
            product = values[i] == 0 ? product : multiply(product, values[i]);
        }
        int inverse = invert(product);
        for (int i = count - 1; i >= 0; i--) {
            inverses[i] = values[i] == 0 ? 0 : multiply(inverse, inverses[i]);
            inverse = values[i] == 0 ? inverse : multiply(inverse, values[i]);
        }
    }
}
