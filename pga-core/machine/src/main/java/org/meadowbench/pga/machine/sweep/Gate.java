package org.meadowbench.pga.machine.sweep;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meadowbench.meadow.Operation;

/**
 * One operation on columns. Its operands are wires: twice the number of an earlier gate, plus one where that gate's
 * value is negated. An input or a constant has its number in {@code first} instead.
 */
record Gate(Kind kind, int first, int second, @Nullable Operation operation) {
    /** The operation; only the second operand of a sum, and those of {@code APPLY}, are ever negated. */
    enum Kind {
        INPUT,
        CONSTANT,
        ADD,
        MULTIPLY,
        INVERT,
        INDICATE,
        APPLY
    }

    Gate(Kind kind, int first, int second) {
        this(kind, first, second, null);
    }

    /** How many of {@code first} and {@code second} are wires. */
    int arity() {
        return switch (kind) {
            case INPUT, CONSTANT -> 0;
            case INVERT, INDICATE -> 1;
            case ADD, MULTIPLY -> 2;
            case APPLY -> Objects.requireNonNull(operation).arity();
        };
    }

    int operand(int position) {
        return position == 0 ? first : second;
    }

    // Written out, as a record's own methods are slow to start and operands close together would collide.
    @Override
    public boolean equals(Object other) {
        return other instanceof Gate that
                && kind == that.kind
                && first == that.first
                && second == that.second
                && Objects.equals(operation, that.operation);
    }

    @Override
    public int hashCode() {
        return (first * 1_000_003 + second) * 31 + kind.name().hashCode();
    }
}
