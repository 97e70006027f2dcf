package org.meadowbench.pga.machine.sweep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.kernel.Kernel;

/** Writes consecutive points into columns. The number of a point has the numbers of its elements as digits. */
final class Odometer<E, C> {
    private final Kernel<E, C> kernel;
    private final Elements<E> elements;
    private final long base;
    private final List<C> columns = new ArrayList<>();
    private final long[] digits;
    // What decided each column's rows when it was last written, so that one that would come out the same is skipped.
    private final long[] writtenDigit;
    private final long[] writtenRun;

    Odometer(Kernel<E, C> kernel, int inputs) {
        this.kernel = kernel;
        this.elements = kernel.meadow().elements().orElseThrow();
        this.base = elements.size().longValue();
        this.digits = new long[inputs];
        this.writtenDigit = new long[inputs];
        this.writtenRun = new long[inputs];
        while (columns.size() < inputs) {
            columns.add(kernel.newColumn());
        }
    }

    /** At most so many rows: a multiple of a power of the base where there is one, so the last inputs repeat. */
    static int rows(BigInteger base, int most) {
        int size = base.min(BigInteger.valueOf(most + 1L)).intValue();
        int period = 1;
        while (size > 1 && period * size <= most) {
            period *= size;
        }
        return most / period * period;
    }

    List<C> columns() {
        return columns;
    }

    void moveTo(BigInteger point) {
        BigInteger rest = point;
        for (int input = digits.length - 1; input >= 0; input--) {
            BigInteger[] split = rest.divideAndRemainder(elements.size());
            digits[input] = split[1].longValue();
            rest = split[0];
        }
    }

    /** Writes the next block; after the last point the first comes again. */
    void next() {
        int rows = kernel.rows();
        // An input keeps its value for `run` more points and then for `stride` at a time; both are cut off at a block.
        long stride = 1;
        long run = 1;
        long carry = rows;
        for (int input = digits.length - 1; input >= 0; input--) {
            long digit = digits[input];
            if (digit != writtenDigit[input] || run != writtenRun[input]) {
                write(columns.get(input), digit, (int) run, (int) stride);
                writtenDigit[input] = digit;
                writtenRun[input] = run;
            }
            run = Math.min(rows, run + Math.min(rows, base - 1 - digit) * stride);
            stride = Math.min(rows, Math.min(rows, base) * stride);
            digits[input] = Long.remainderUnsigned(digit + carry, base);
            carry = Long.divideUnsigned(digit + carry, base);
        }
    }

    private void write(C column, long firstDigit, int run, int stride) {
        long digit = firstDigit;
        for (int row = 0; row < kernel.rows(); ) {
            int length = (int) Math.min(kernel.rows() - row, stride == 1 ? base - digit : row == 0 ? run : stride);
            if (stride == 1) {
                kernel.enumerate(column, row, row + length, digit);
            } else {
                kernel.fill(column, row, row + length, elements.get(BigInteger.valueOf(digit)));
            }
            digit = stride == 1 || digit + 1 == base ? 0 : digit + 1;
            row += length;
        }
    }
}
