package org.meadowbench.meadow.rational;

import java.util.Arrays;
import java.util.List;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.kernel.Kernel;

/**
 * Columns of fractions in machine words that are not kept in lowest terms: a GCD is taken only when a value is read, or
 * when an operation might overflow and is done exactly instead.
 */
final class RationalKernel extends Kernel<Rational, RationalKernel.Column> {
    // Products of this many bits, and sums of two of them, fit a word.
    private static final int SAFE_BITS = 62;

    /** Denominators are positive, or 0 for a row whose value is beyond words and kept in {@code large}. */
    static final class Column {
        private final long[] tops;
        private final long[] bottoms;
        private final Rational[] large;

        private Column(int rows) {
            this.tops = new long[rows];
            this.bottoms = new long[rows];
            this.large = new Rational[rows];
            Arrays.fill(bottoms, 1);
        }

        private int leadingZeros(int row) {
            return bottoms[row] == 0 ? 0 : Long.numberOfLeadingZeros(Math.abs(tops[row]) | bottoms[row]);
        }
    }

    RationalKernel(Meadow<Rational> meadow, int rows) {
        super(meadow, rows);
    }

    @Override
    public Column newColumn() {
        return new Column(rows());
    }

    @Override
    public Rational get(Column column, int row) {
        return column.bottoms[row] == 0 ? column.large[row] : Rational.of(column.tops[row], column.bottoms[row]);
    }

    /** A large value leaves its sign as the numerator. */
    @Override
    public void set(Column column, int row, Rational value) {
        column.bottoms[row] = value.bottom();
        column.tops[row] = value.bottom() == 0 ? value.signum() : value.top();
        if (value.bottom() == 0) {
            column.large[row] = value;
        }
    }

    @Override
    public boolean isZero(Column column, int row) {
        return column.tops[row] == 0;
    }

    @Override
    public long bits(Column column) {
        int most = Long.SIZE;
        for (int row = 0; row < rows(); row++) {
            if (column.bottoms[row] == 0) {
                most = Math.max(most, column.large[row].bitLength());
            }
        }
        return most;
    }

    @Override
    public void add(Column target, Column left, Column right) {
        combine(target, left, right, 1);
    }

    @Override
    public void subtract(Column target, Column left, Column right) {
        combine(target, left, right, -1);
    }

    @Override
    public void multiply(Column target, Column left, Column right) {
        for (int row = 0; row < rows(); row++) {
            if (productsFit(left, right, row)) {
                target.tops[row] = left.tops[row] * right.tops[row];
                target.bottoms[row] = left.bottoms[row] * right.bottoms[row];
            } else {
                set(target, row, get(left, row).multiply(get(right, row)));
            }
        }
    }

    @Override
    public void invert(Column target, Column operand) {
        for (int row = 0; row < rows(); row++) {
            long top = operand.tops[row];
            if (operand.bottoms[row] == 0) {
                set(target, row, operand.large[row].inverse());
            } else {
                target.tops[row] = Long.signum(top) * operand.bottoms[row];
                target.bottoms[row] = Math.max(1, Math.abs(top));
            }
        }
    }

    @Override
    public void indicate(Column target, Column operand) {
        for (int row = 0; row < rows(); row++) {
            target.tops[row] = Long.signum(operand.tops[row]) & 1;
        }
        Arrays.fill(target.bottoms, 1);
    }

    @Override
    public void apply(Column target, Operation operation, List<Column> operands) {
        if (!operation.equals(Operation.SIGN)) {
            super.apply(target, operation, operands);
            return;
        }
        long[] tops = operands.get(0).tops;
        for (int row = 0; row < rows(); row++) {
            target.tops[row] = Long.signum(tops[row]);
        }
        Arrays.fill(target.bottoms, 1);
    }

    private void combine(Column target, Column left, Column right, long sign) {
        for (int row = 0; row < rows(); row++) {
            if (productsFit(left, right, row)) {
                target.tops[row] = left.tops[row] * right.bottoms[row] + sign * right.tops[row] * left.bottoms[row];
                target.bottoms[row] = left.bottoms[row] * right.bottoms[row];
            } else {
                Rational other = get(right, row);
                set(target, row, get(left, row).add(sign > 0 ? other : other.negate()));
            }
        }
    }

    private static boolean productsFit(Column left, Column right, int row) {
        return 2 * Long.SIZE - left.leadingZeros(row) - right.leadingZeros(row) <= SAFE_BITS;
    }
}
