package org.meadowbench.strategies.internal.search;

import java.util.function.IntUnaryOperator;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.CircuitBuilder;
import org.meadowbench.strategies.internal.circuit.Gate;
import org.meadowbench.strategies.internal.samples.Batch;
import org.meadowbench.strategies.internal.samples.Column;

/** A few gates on top of numbered holes: one side of a law, or what is to stand in the place of a gate. */
sealed interface Shape {
    /** A variable of a law, or a gate of a circuit. */
    record Hole(int number) implements Shape {}

    enum Constant implements Shape {
        ZERO,
        ONE;

        Gate gate() {
            return this == ZERO ? Gate.ZERO : Gate.ONE;
        }
    }

    record Unary(Gate gate, Shape operand) implements Shape {}

    record Binary(Gate gate, Shape left, Shape right) implements Shape {}

    /** The shape of a term in the variables a, b, c, ..., 0 and 1. */
    static Shape of(Term term) {
        return switch (term.kind()) {
            case VARIABLE -> new Hole(term.name().charAt(0) - 'a');
            case NUMERAL -> term.equals(Term.ZERO) ? Constant.ZERO : Constant.ONE;
            case NEGATE -> new Unary(Gate.NEGATE, of(term.operand(0)));
            case INVERSE -> new Unary(Gate.INVERT, of(term.operand(0)));
            case SIGN -> new Unary(Gate.SIGN, of(term.operand(0)));
            case ADD -> new Binary(Gate.ADD, of(term.operand(0)), of(term.operand(1)));
            case MULTIPLY -> new Binary(Gate.MULTIPLY, of(term.operand(0)), of(term.operand(1)));
            default -> throw new IllegalArgumentException("no gate computes " + term);
        };
    }

    default int build(CircuitBuilder builder, IntUnaryOperator holes) {
        if (this instanceof Binary binary) {
            int left = binary.left().build(builder, holes);
            return builder.make(binary.gate(), left, binary.right().build(builder, holes), 0);
        }
        if (this instanceof Unary unary) {
            return builder.make(unary.gate(), unary.operand().build(builder, holes), Circuit.NONE, 0);
        }
        return this instanceof Hole hole
                ? holes.applyAsInt(hole.number())
                : builder.make(((Constant) this).gate(), Circuit.NONE, Circuit.NONE, 0);
    }

    /** The values, where the holes are gates with these columns. */
    default Column evaluate(Batch batch, Column[] columns) {
        if (this instanceof Binary binary) {
            return batch.apply(
                    binary.gate(),
                    binary.left().evaluate(batch, columns),
                    binary.right().evaluate(batch, columns));
        }
        if (this instanceof Unary unary) {
            Column operand = unary.operand().evaluate(batch, columns);
            return batch.apply(unary.gate(), operand, operand);
        }
        return this instanceof Hole hole
                ? columns[hole.number()]
                : batch.apply(((Constant) this).gate(), batch.one(), batch.one());
    }

    /** Whether, with gates for holes, this is how the circuit computes the node already. */
    default boolean spells(Circuit circuit, int node) {
        if (this instanceof Binary binary) {
            int left = circuit.left(node);
            int right = circuit.right(node);
            return circuit.gate(node) == binary.gate()
                    && ((binary.left().spells(circuit, left) && binary.right().spells(circuit, right))
                            || (binary.left().spells(circuit, right)
                                    && binary.right().spells(circuit, left)));
        }
        if (this instanceof Unary unary) {
            return circuit.gate(node) == unary.gate() && unary.operand().spells(circuit, circuit.left(node));
        }
        return this instanceof Hole hole ? hole.number() == node : circuit.gate(node) == ((Constant) this).gate();
    }
}
