package org.meadowbench.meadow.kernel;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;

/**
 * A meadow's arithmetic on columns of a fixed number of rows, for one thread. A subclass says how a column is stored
 * and overrides what it can do faster than these methods, which go row by row through the meadow.
 *
 * <p>Each operation writes every row of its target. The target may be one of the operands, except in {@link
 * #invert} and {@link #apply}. An operation may change how its operands are stored, but not their values.
 *
 * @param <E> the meadow's elements
 * @param <C> a column
 */
public abstract class Kernel<E, C> {
    private final Meadow<E> meadow;
    private final int rows;
    private @Nullable C scratch;

    protected Kernel(Meadow<E> meadow, int rows) {
        this.meadow = meadow;
        this.rows = rows;
    }

    /** Columns that are lists, for a meadow that offers no kernel. */
    public static <E> Kernel<E, List<E>> ofLists(Meadow<E> meadow, int rows) {
        return new ListKernel<>(meadow, rows);
    }

    public final Meadow<E> meadow() {
        return meadow;
    }

    public final int rows() {
        return rows;
    }

    /** A column of zeros. */
    public abstract C newColumn();

    public abstract E get(C column, int row);

    public abstract void set(C column, int row, E value);

    /** Sets the rows from {@code from} to before {@code to}. */
    public void fill(C column, int from, int to, E value) {
        for (int row = from; row < to; row++) {
            set(column, row, value);
        }
    }

    /** Sets those rows to consecutive {@link Meadow#elements}, from the one numbered {@code first}. */
    public void enumerate(C column, int from, int to, long first) {
        Elements<E> elements = meadow.elements().orElseThrow();
        for (int row = from; row < to; row++) {
            set(column, row, elements.get(BigInteger.valueOf(first + row - from)));
        }
    }

    public boolean isZero(C column, int row) {
        return meadow.isZero(get(column, row));
    }

    /** How many of the first rows are zero. */
    public int countZeros(C column, int firstRows) {
        return (int)
                IntStream.range(0, firstRows).filter(row -> isZero(column, row)).count();
    }

    /** At least the greatest {@link Meadow#bits} in the column. */
    public long bits(C column) {
        return IntStream.range(0, rows)
                .mapToLong(row -> meadow.bits(get(column, row)))
                .max()
                .orElse(0);
    }

    public void add(C target, C left, C right) {
        setEach(target, row -> meadow.add(get(left, row), get(right, row)));
    }

    public void subtract(C target, C left, C right) {
        setEach(target, row -> meadow.add(get(left, row), meadow.negate(get(right, row))));
    }

    public void multiply(C target, C left, C right) {
        setEach(target, row -> meadow.multiply(get(left, row), get(right, row)));
    }

    /** {@code base + left*right}. */
    public void addProduct(C target, C base, C left, C right) {
        add(target, base, product(left, right));
    }

    /** {@code base - left*right}. */
    public void subtractProduct(C target, C base, C left, C right) {
        subtract(target, base, product(left, right));
    }

    public void invert(C target, C operand) {
        setEach(target, row -> meadow.inverse(get(operand, row)));
    }

    /** Zero where the operand is zero and one elsewhere; in a field that is {@code x/x}. */
    public void indicate(C target, C operand) {
        setEach(target, row -> isZero(operand, row) ? meadow.zero() : meadow.one());
    }

    /** An operation that the meadow interprets. */
    public void apply(C target, Operation operation, List<C> operands) {
        Function<List<E>, E> function = meadow.interpret(operation).orElseThrow();
        setEach(
                target,
                row -> function.apply(
                        operands.stream().map(column -> get(column, row)).toList()));
    }

    private C product(C left, C right) {
        C product = scratch == null ? newColumn() : scratch;
        scratch = product;
        multiply(product, left, right);
        return product;
    }

    private void setEach(C target, IntFunction<E> value) {
        for (int row = 0; row < rows; row++) {
            set(target, row, value.apply(row));
        }
    }
}
