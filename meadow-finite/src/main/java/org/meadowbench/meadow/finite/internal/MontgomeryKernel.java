package org.meadowbench.meadow.finite.internal;

import java.math.BigInteger;
import java.util.Arrays;
import org.meadowbench.meadow.kernel.Kernel;

/**
 * {@code Z/n} for an odd n below 2^62. A row holds {@code x*2^64} modulo n as a signed word from -n to n, so that a
 * product takes three multiplications and no correction.
 */
final class MontgomeryKernel extends Kernel<Long, long[]> {
    private final WordModulus words;
    private final long modulus;
    private final long inverseModuloWord;
    private final long one;
    private final long radixSquared;

    MontgomeryKernel(WordResidues residues, int rows) {
        super(residues, rows);
        BigInteger radix = BigInteger.ONE.shiftLeft(Long.SIZE);
        this.words = residues.words();
        this.modulus = words.value();
        this.inverseModuloWord = residues.modulus().modInverse(radix).longValue();
        this.one = radix.mod(residues.modulus()).longValue();
        this.radixSquared = words.multiply(one, one);
    }

    static boolean suits(long modulus) {
        return modulus > 1 && modulus % 2 == 1 && modulus < 1L << 62;
    }

    @Override
    public long[] newColumn() {
        return new long[rows()];
    }

    @Override
    public Long get(long[] column, int row) {
        return plain(column[row]);
    }

    @Override
    public void set(long[] column, int row, Long value) {
        column[row] = times(value, radixSquared);
    }

    @Override
    public void fill(long[] column, int from, int to, Long value) {
        Arrays.fill(column, from, to, times(value, radixSquared));
    }

    @Override
    public void enumerate(long[] column, int from, int to, long first) {
        for (int row = from; row < to; row++) {
            column[row] = times(first + row - from, radixSquared);
        }
    }

    @Override
    public boolean isZero(long[] column, int row) {
        return nonZero(column[row]) == 0;
    }

    @Override
    public int countZeros(long[] column, int firstRows) {
        long count = firstRows;
        for (int row = 0; row < firstRows; row++) {
            count += nonZero(column[row]);
        }
        return (int) count;
    }

    @Override
    public long bits(long[] column) {
        return 0;
    }

    @Override
    public void add(long[] target, long[] left, long[] right) {
        for (int row = 0; row < target.length; row++) {
            target[row] = fold(left[row] + right[row]);
        }
    }

    @Override
    public void subtract(long[] target, long[] left, long[] right) {
        for (int row = 0; row < target.length; row++) {
            target[row] = fold(left[row] - right[row]);
        }
    }

    @Override
    public void multiply(long[] target, long[] left, long[] right) {
        for (int row = 0; row < target.length; row++) {
            target[row] = times(left[row], right[row]);
        }
    }

    @Override
    public void indicate(long[] target, long[] operand) {
        for (int row = 0; row < target.length; row++) {
            target[row] = nonZero(operand[row]) & one;
        }
    }

    /** Montgomery's trick, with one in the place of each zero. */
    @Override
    public void invert(long[] target, long[] operand) {
        if (!meadow().isField()) {
            super.invert(target, operand);
            return;
        }
        long product = one;
        for (int row = 0; row < target.length; row++) {
            target[row] = product & nonZero(operand[row]);
            product = times(product, unit(operand[row]));
        }
        long inverse = times(words.inverse(plain(product)), radixSquared);
        for (int row = target.length - 1; row >= 0; row--) {
            target[row] = times(target[row], inverse);
            inverse = times(inverse, unit(operand[row]));
        }
    }

    private long times(long left, long right) {
        return Math.multiplyHigh(left, right) - Math.multiplyHigh(left * right * inverseModuloWord, modulus);
    }

    private long fold(long sum) {
        return sum + (sum >> 63 & 2 * modulus) - modulus;
    }

    private long plain(long stored) {
        long value = times(stored, 1);
        return value < 0 ? value + modulus : value;
    }

    /** All bits set, or none where the word is 0, n or -n. */
    private long nonZero(long stored) {
        long size = Math.abs(stored);
        return (-size & (size - modulus)) >> 63;
    }

    private long unit(long stored) {
        return one + ((stored - one) & nonZero(stored));
    }
}
