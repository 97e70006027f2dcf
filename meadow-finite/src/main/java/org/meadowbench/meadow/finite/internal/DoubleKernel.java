package org.meadowbench.meadow.finite.internal;

import java.util.Arrays;
import org.meadowbench.meadow.kernel.Kernel;

/**
 * {@code Z/n} for n below 2^50, in doubles. A column holds any integers congruent to its values, with a bound on their
 * size, and is reduced only when a result might no longer be exact. So sums are hardly ever reduced, and for a small n
 * most products are not.
 */
final class DoubleKernel extends Kernel<Long, DoubleKernel.Column> {
    // Adding this leaves a small integer in the low bits, which is quicker than a cast.
    private static final double INTEGER_IN_LOW_BITS = 0x1.8p52;

    /** Integers of at most the bound in size. */
    static final class Column {
        private final double[] values;
        private double bound;

        private Column(int rows) {
            this.values = new double[rows];
        }
    }

    private final WordResidues residues;
    private final long modulus;
    private final DoubleLoops loops;
    // No column passes this, so its integers are exact and their remainders at most 3/4 of the modulus in size.
    private final double largest;
    // The remainder of a product up to this is at most the modulus in size.
    private final double largestProduct;
    private final double[] rowNumbers;
    private final double[] scratch;
    private final InversionTree inversion;

    DoubleKernel(WordResidues residues, int rows) {
        super(residues, rows);
        this.residues = residues;
        this.modulus = residues.words().value();
        this.loops = new DoubleLoops(modulus);
        this.largest = Math.min(0x1p52, (double) modulus * 0x1p49);
        this.largestProduct = (double) modulus * 0x1p50;
        this.rowNumbers = new double[rows];
        Arrays.setAll(rowNumbers, row -> row);
        this.scratch = new double[rows];
        this.inversion = new InversionTree(loops, residues.words(), rows);
    }

    static boolean suits(long modulus) {
        return modulus > 1 && modulus < 1L << 50;
    }

    @Override
    public Column newColumn() {
        return new Column(rows());
    }

    @Override
    public Long get(Column column, int row) {
        long remainder = (long) loops.reduce(column.values[row]);
        return remainder < 0 ? remainder + modulus : remainder;
    }

    @Override
    public void set(Column column, int row, Long value) {
        fill(column, row, row + 1, value);
    }

    @Override
    public void fill(Column column, int from, int to, Long value) {
        double smallest = (double) (value > modulus / 2 ? value - modulus : value);
        Arrays.fill(column.values, from, to, smallest);
        column.bound = Math.max(Math.abs(smallest), to - from == rows() ? 0 : column.bound);
    }

    @Override
    public void enumerate(Column column, int from, int to, long first) {
        DoubleLoops.shift(column.values, from, to, rowNumbers, (double) (first - from));
        column.bound = Math.max(column.bound, (double) modulus);
    }

    @Override
    public boolean isZero(Column column, int row) {
        return loops.reduce(column.values[row]) == 0;
    }

    @Override
    public int countZeros(Column column, int firstRows) {
        loops.indicate(scratch, column.values);
        return firstRows - DoubleLoops.count(scratch, firstRows);
    }

    @Override
    public long bits(Column column) {
        return 0;
    }

    @Override
    public void add(Column target, Column left, Column right) {
        add(target, left, 1, right);
    }

    @Override
    public void subtract(Column target, Column left, Column right) {
        add(target, left, -1, right);
    }

    @Override
    public void multiply(Column target, Column left, Column right) {
        double bound = productBound(left, right);
        if (isWorthLeaving(bound)) {
            DoubleLoops.multiplyUnreduced(target.values, left.values, right.values);
            target.bound = bound;
        } else {
            loops.multiply(target.values, left.values, right.values);
            target.bound = loops.remainderBound(bound);
        }
    }

    @Override
    public void addProduct(Column target, Column base, Column left, Column right) {
        addProduct(target, base, 1, left, right);
    }

    @Override
    public void subtractProduct(Column target, Column base, Column left, Column right) {
        addProduct(target, base, -1, left, right);
    }

    @Override
    public void indicate(Column target, Column operand) {
        loops.indicate(target.values, operand.values);
        target.bound = 1;
    }

    @Override
    public void invert(Column target, Column operand) {
        if (modulus <= Boxes.MOST) {
            reduce(operand);
            lookUp(target.values, operand.values, residues.inverses());
        } else if (residues.isField()) {
            loops.indicate(scratch, operand.values);
            loops.replaceZeros(target.values, operand.values, scratch);
            inversion.invert(target.values);
            DoubleLoops.multiplyUnreduced(target.values, target.values, scratch);
        } else {
            super.invert(target, operand);
        }
        target.bound = (double) modulus;
    }

    private void add(Column target, Column left, double sign, Column right) {
        while (left.bound + right.bound > largest) {
            reduce(left.bound > right.bound ? left : right);
        }
        DoubleLoops.addUnreduced(target.values, left.values, sign, right.values);
        target.bound = left.bound + right.bound;
    }

    private void addProduct(Column target, Column base, double sign, Column left, Column right) {
        if (base.bound > largest / 2) {
            reduce(base);
        }
        double bound = productBound(left, right);
        if (isWorthLeaving(bound)) {
            DoubleLoops.addProductUnreduced(target.values, base.values, sign, left.values, right.values);
            target.bound = base.bound + bound;
        } else {
            loops.addProduct(target.values, base.values, sign, left.values, right.values);
            target.bound = base.bound + loops.remainderBound(bound);
        }
    }

    private double productBound(Column left, Column right) {
        while (left.bound * right.bound > largestProduct) {
            reduce(left.bound > right.bound ? left : right);
        }
        return left.bound * right.bound;
    }

    // Reducing within a product is cheaper than in a pass of its own, so leave only what can be multiplied again.
    private boolean isWorthLeaving(double bound) {
        return bound <= largest / 2 && bound * bound <= largestProduct;
    }

    private void reduce(Column column) {
        loops.reduce(column.values);
        column.bound = loops.remainderBound(column.bound);
    }

    private static void lookUp(double[] target, double[] remainders, int[] table) {
        for (int i = 0; i < target.length; i++) {
            int remainder = (int) Double.doubleToRawLongBits(remainders[i] + INTEGER_IN_LOW_BITS);
            target[i] = table[remainder + (remainder >> 31 & table.length)];
        }
    }
}
