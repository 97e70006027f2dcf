package org.meadowbench.meadow.finite.internal;

/**
 * Exact arithmetic modulo n on integers held in doubles, as loops that the JIT compiler vectorises. It does so only
 * for short bodies in which every array has the same index, so each loop stands in a method of its own.
 *
 * <p>For a product x, {@code h = fl(x)} and {@code fma(a, b, -h) = x - h} exactly. With {@code q = rint(h/n)}, the
 * integer {@code h - q*n} is small and so exact too. Their sum is at most {@code n/2 + |x|*2^-51} in size.
 */
final class DoubleLoops {
    private final double negated;
    private final double reciprocal;

    DoubleLoops(long modulus) {
        this.negated = (double) -modulus;
        this.reciprocal = 1 / (double) modulus;
    }

    /** The most that a remainder can be in size, where the number was at most so large. */
    double remainderBound(double bound) {
        return negated / -2 + bound * 0x1p-51;
    }

    double reduce(double value) {
        return Math.fma(Math.rint(value * reciprocal), negated, value);
    }

    double multiply(double left, double right) {
        double high = left * right;
        return Math.fma(Math.rint(high * reciprocal), negated, high) + Math.fma(left, right, -high);
    }

    void reduce(double[] values) {
        double scale = reciprocal;
        double step = negated;
        for (int i = 0; i < values.length; i++) {
            values[i] = Math.fma(Math.rint(values[i] * scale), step, values[i]);
        }
    }

    void multiply(double[] target, double[] left, double[] right) {
        double scale = reciprocal;
        double step = negated;
        for (int i = 0; i < target.length; i++) {
            double high = left[i] * right[i];
            target[i] = Math.fma(Math.rint(high * scale), step, high) + Math.fma(left[i], right[i], -high);
        }
    }

    void addProduct(double[] target, double[] base, double sign, double[] left, double[] right) {
        double scale = reciprocal;
        double step = negated;
        for (int i = 0; i < target.length; i++) {
            double high = left[i] * right[i];
            double product = Math.fma(Math.rint(high * scale), step, high) + Math.fma(left[i], right[i], -high);
            target[i] = Math.fma(product, sign, base[i]);
        }
    }

    static void addUnreduced(double[] target, double[] base, double sign, double[] other) {
        for (int i = 0; i < target.length; i++) {
            target[i] = Math.fma(other[i], sign, base[i]);
        }
    }

    static void multiplyUnreduced(double[] target, double[] left, double[] right) {
        for (int i = 0; i < target.length; i++) {
            target[i] = left[i] * right[i];
        }
    }

    static void addProductUnreduced(double[] target, double[] base, double sign, double[] left, double[] right) {
        for (int i = 0; i < target.length; i++) {
            target[i] = Math.fma(left[i] * sign, right[i], base[i]);
        }
    }

    /** 0 for multiples of n and 1 for all else; {@code m - |m - 1|} is -1 at 0 and 1 for every other natural m. */
    void indicate(double[] target, double[] values) {
        double scale = reciprocal;
        double step = negated;
        for (int i = 0; i < target.length; i++) {
            double size = Math.abs(Math.fma(Math.rint(values[i] * scale), step, values[i]));
            target[i] = Math.fma(size - Math.abs(size - 1), 0.5, 0.5);
        }
    }

    /** The remainders, plus 1 where the indicator is 0. */
    void replaceZeros(double[] target, double[] values, double[] indicator) {
        double scale = reciprocal;
        double step = negated;
        for (int i = 0; i < target.length; i++) {
            target[i] = Math.fma(Math.rint(values[i] * scale), step, values[i]) + (1 - indicator[i]);
        }
    }

    static void shift(double[] target, int from, int to, double[] values, double offset) {
        for (int i = from; i < to; i++) {
            target[i] = values[i] + offset;
        }
    }

    // A vectorised sum of doubles would still add in order; four running sums do not wait for each other.
    static int count(double[] indicator, int rows) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = 0; i < rows - 3; i += 4) {
            first += indicator[i];
            second += indicator[i + 1];
            third += indicator[i + 2];
            fourth += indicator[i + 3];
        }
        for (int i = rows & -4; i < rows; i++) {
            first += indicator[i];
        }
        return (int) (first + second + third + fourth);
    }
}
