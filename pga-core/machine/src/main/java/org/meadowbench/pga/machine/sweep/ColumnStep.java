package org.meadowbench.pga.machine.sweep;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.kernel.Kernel;

/** One call of a kernel, on columns by their numbers. */
record ColumnStep(
        Call call,
        int target,
        List<Integer> operands,
        @Nullable Operation operation) {
    /** The method of {@link Kernel}. */
    enum Call {
        ADD,
        SUBTRACT,
        MULTIPLY,
        ADD_PRODUCT,
        SUBTRACT_PRODUCT,
        INVERT,
        INDICATE,
        APPLY
    }

    <E, C> void perform(Kernel<E, C> kernel, List<C> columns) {
        C result = columns.get(target);
        switch (call) {
            case ADD -> kernel.add(result, operand(0, columns), operand(1, columns));
            case SUBTRACT -> kernel.subtract(result, operand(0, columns), operand(1, columns));
            case MULTIPLY -> kernel.multiply(result, operand(0, columns), operand(1, columns));
            case ADD_PRODUCT ->
                kernel.addProduct(result, operand(0, columns), operand(1, columns), operand(2, columns));
            case SUBTRACT_PRODUCT ->
                kernel.subtractProduct(result, operand(0, columns), operand(1, columns), operand(2, columns));
            case INVERT -> kernel.invert(result, operand(0, columns));
            case INDICATE -> kernel.indicate(result, operand(0, columns));
            case APPLY ->
                kernel.apply(
                        result,
                        Objects.requireNonNull(operation),
                        operands.stream().map(columns::get).toList());
        }
    }

    private <C> C operand(int position, List<C> columns) {
        return columns.get(operands.get(position));
    }
}
