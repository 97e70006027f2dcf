package org.meadowbench.meadow.finite.internal;

import org.jspecify.annotations.Nullable;

/**
 * Montgomery's trick in a shape that vectorises: the two halves of an array are multiplied, the products inverted in
 * the same way, and each inverse multiplied by the other half. Three products an element, and one true inversion.
 *
 * <p>Values are units of a prime field below 2^50 and less than the prime in size; so then are all products.
 */
final class InversionTree {
    private static final int SHORTEST_WORTH_HALVING = 48;

    private final DoubleLoops loops;
    private final WordModulus words;
    private final double[] lower;
    private final double[] upper;
    private final double[] products;
    private final @Nullable InversionTree next;

    InversionTree(DoubleLoops loops, WordModulus words, int length) {
        int half = (length + 1) / 2;
        boolean halves = length >= SHORTEST_WORTH_HALVING;
        this.loops = loops;
        this.words = words;
        this.lower = new double[half];
        this.upper = new double[half];
        this.products = new double[halves ? half : length];
        this.next = halves ? new InversionTree(loops, words, half) : null;
    }

    void invert(double[] values) {
        if (next == null) {
            invertInTurn(values);
            return;
        }
        int half = lower.length;
        upper[half - 1] = 1;
        System.arraycopy(values, 0, lower, 0, half);
        System.arraycopy(values, half, upper, 0, values.length - half);
        loops.multiply(products, lower, upper);
        next.invert(products);
        loops.multiply(upper, upper, products);
        loops.multiply(lower, lower, products);
        System.arraycopy(upper, 0, values, 0, half);
        System.arraycopy(lower, 0, values, half, values.length - half);
    }

    private void invertInTurn(double[] values) {
        double product = 1;
        for (int i = 0; i < values.length; i++) {
            products[i] = product;
            product = loops.multiply(product, values[i]);
        }
        double inverse = (double) words.inverse(Math.floorMod((long) product, words.value()));
        for (int i = values.length - 1; i >= 0; i--) {
            double value = values[i];
            values[i] = loops.multiply(inverse, products[i]);
            inverse = loops.multiply(inverse, value);
        }
    }
}
