package org.meadowbench.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.kernel.Kernel;

/** Holds each operation of a kernel against the same one done row by row, on the results of those before it. */
final class KernelCheck<E, C> {
    /** Odd, and long enough for a kernel that halves or unrolls. */
    static final int ROWS = 123;

    private final Kernel<E, C> kernel;
    private final Kernel<E, List<E>> reference;

    private KernelCheck(Kernel<E, C> kernel) {
        this.kernel = kernel;
        this.reference = Kernel.ofLists(kernel.meadow(), kernel.rows());
    }

    static void run(Kernel<?, ?> kernel) {
        new KernelCheck<>(kernel).compare();
    }

    private void compare() {
        Map<String, C> actual = exercise(kernel);
        exercise(reference).forEach((operation, expected) -> {
            C column = Objects.requireNonNull(actual.get(operation));
            for (int row = 0; row < kernel.rows(); row++) {
                Samples.assertSame(
                        kernel.meadow(), expected.get(row), kernel.get(column, row), operation + " in row " + row);
                assertEquals(reference.isZero(expected, row), kernel.isZero(column, row), "isZero after " + operation);
                assertEquals(
                        reference.countZeros(expected, row),
                        kernel.countZeros(column, row),
                        "countZeros after " + operation);
            }
        });
    }

    private static <E, C> Map<String, C> exercise(Kernel<E, C> kernel) {
        Meadow<E> meadow = kernel.meadow();
        List<E> samples = Samples.of(meadow);
        Map<String, C> results = new LinkedHashMap<>();
        Function<String, C> column = name -> results.computeIfAbsent(name, unused -> kernel.newColumn());
        C x = column.apply("set");
        C y = column.apply("fill and enumerate");
        for (int row = 0; row < kernel.rows(); row++) {
            kernel.set(x, row, samples.get(row % samples.size()));
        }
        kernel.fill(y, 2, kernel.rows(), samples.get(samples.size() - 1));
        meadow.elements()
                .ifPresent(all -> kernel.enumerate(
                        y, 5, 4 + all.size().min(BigInteger.valueOf(99)).intValue(), 1));
        kernel.add(column.apply("add"), x, y);
        kernel.subtract(column.apply("subtract"), x, y);
        kernel.multiply(column.apply("multiply"), column.apply("add"), column.apply("subtract"));
        kernel.addProduct(column.apply("addProduct"), column.apply("multiply"), y, y);
        kernel.subtractProduct(column.apply("subtractProduct"), column.apply("addProduct"), x, x);
        kernel.invert(column.apply("invert"), column.apply("multiply"));
        kernel.indicate(column.apply("indicate"), column.apply("addProduct"));
        C own = column.apply("operations whose target is an operand");
        kernel.add(own, own, x);
        kernel.subtract(own, y, own);
        kernel.multiply(own, own, own);
        kernel.addProduct(own, own, x, y);
        kernel.subtractProduct(own, x, own, y);
        if (meadow.interpret(Operation.SIGN).isPresent()) {
            kernel.apply(column.apply("apply"), Operation.SIGN, List.of(column.apply("invert")));
        }
        return results;
    }
}
