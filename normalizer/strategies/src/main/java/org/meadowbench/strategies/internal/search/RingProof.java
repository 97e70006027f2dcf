package org.meadowbench.strategies.internal.search;

import org.jspecify.annotations.Nullable;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Gate;

/**
 * Proves a gate equal to a shape by the laws of rings alone. Their difference is a polynomial in the gates; the last ring
 * gate in it is replaced by its operands until nothing is left, so only as much is multiplied out as the proof needs.
 */
final class RingProof {
    private static final int MOST_STEPS = 24;
    private static final int MOST_TERMS = 24;

    private RingProof() {}

    /** False promises nothing. */
    static boolean equal(Circuit circuit, int target, Shape shape, Budget budget) {
        Polynomial replacement = polynomial(shape, budget);
        if (replacement == null) {
            return false;
        }
        Polynomial difference = replacement.minus(Polynomial.variable(target), budget);
        int node = circuit.size();
        for (int steps = 0; steps < MOST_STEPS && !difference.isZero() && difference.size() <= MOST_TERMS; steps++) {
            node = difference.variables().previousSetBit(node - 1);
            Polynomial definition =
                    node < 0 || difference.degreeIn(node) > 2 ? null : definition(circuit, node, budget);
            // Nothing that is still to be replaced can bring this gate in again to cancel it.
            if (definition == null) {
                return false;
            }
            budget.spend(40);
            difference = difference.substitute(node, definition, budget);
        }
        return difference.isZero();
    }

    private static @Nullable Polynomial definition(Circuit circuit, int node, Budget budget) {
        Shape left = new Shape.Hole(circuit.left(node));
        return switch (circuit.gate(node)) {
            case ONE -> Polynomial.ONE;
            case NEGATE -> polynomial(new Shape.Unary(Gate.NEGATE, left), budget);
            case ADD, MULTIPLY ->
                polynomial(new Shape.Binary(circuit.gate(node), left, new Shape.Hole(circuit.right(node))), budget);
            default -> null;
        };
    }

    private static @Nullable Polynomial polynomial(Shape shape, Budget budget) {
        if (shape instanceof Shape.Binary binary) {
            Polynomial left = polynomial(binary.left(), budget);
            Polynomial right = polynomial(binary.right(), budget);
            if (left == null || right == null) {
                return null;
            }
            return binary.gate() == Gate.ADD ? left.plus(right, budget) : left.times(right, budget);
        }
        if (shape instanceof Shape.Unary unary) {
            Polynomial operand = unary.gate() == Gate.NEGATE ? polynomial(unary.operand(), budget) : null;
            return operand == null ? null : operand.negate();
        }
        return shape instanceof Shape.Hole hole
                ? Polynomial.variable(hole.number())
                : Polynomial.constant(shape.equals(Shape.Constant.ONE) ? 1 : 0);
    }
}
