package org.meadowbench.meadow.finite.internal;

import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.kernel.Kernel;

/** Columns of a small extension field, by its tables of logarithms. */
final class TableKernel extends Kernel<Long, int[]> {
    private final Logarithms tables;

    TableKernel(Meadow<Long> field, Logarithms tables, int rows) {
        super(field, rows);
        this.tables = tables;
    }

    @Override
    public int[] newColumn() {
        return new int[rows()];
    }

    @Override
    public Long get(int[] column, int row) {
        return (long) column[row];
    }

    @Override
    public void set(int[] column, int row, Long value) {
        column[row] = value.intValue();
    }

    @Override
    public void enumerate(int[] column, int from, int to, long first) {
        for (int row = from; row < to; row++) {
            column[row] = (int) first + row - from;
        }
    }

    @Override
    public boolean isZero(int[] column, int row) {
        return column[row] == 0;
    }

    @Override
    public int countZeros(int[] column, int firstRows) {
        int count = firstRows;
        for (int row = 0; row < firstRows; row++) {
            count += -column[row] >> 31;
        }
        return count;
    }

    @Override
    public long bits(int[] column) {
        return 0;
    }

    @Override
    public void add(int[] target, int[] left, int[] right) {
        for (int row = 0; row < target.length; row++) {
            target[row] = tables.add(left[row], right[row]);
        }
    }

    @Override
    public void subtract(int[] target, int[] left, int[] right) {
        for (int row = 0; row < target.length; row++) {
            target[row] = tables.add(left[row], tables.negate(right[row]));
        }
    }

    @Override
    public void multiply(int[] target, int[] left, int[] right) {
        for (int row = 0; row < target.length; row++) {
            target[row] = tables.multiply(left[row], right[row]);
        }
    }

    @Override
    public void invert(int[] target, int[] operand) {
        for (int row = 0; row < target.length; row++) {
            target[row] = tables.inverse(operand[row]);
        }
    }

    @Override
    public void indicate(int[] target, int[] operand) {
        for (int row = 0; row < target.length; row++) {
            target[row] = -operand[row] >>> 31;
        }
    }
}
