package org.meadowbench.strategies.internal.circuit;

import java.util.List;

/** Writes {@code 0_c*t + 1_c*u} with few gates, by laws of fields and of ordered fields. Constant time a selection. */
final class Selections {
    private static final int DEPTH = 4;

    private final CircuitBuilder builder;
    private final Ranges ranges;
    private final boolean ordered;
    private final boolean branchesOnce;

    /** With {@code branchesOnce} no branch is read twice, so that neither has to be kept or computed again. */
    Selections(CircuitBuilder builder, boolean ordered, boolean branchesOnce) {
        this.builder = builder;
        this.ranges = new Ranges(builder, ordered);
        this.ordered = ordered;
        this.branchesOnce = branchesOnce;
    }

    int select(int condition, int ifZero, int otherwise) {
        return select(stripped(condition), ifZero, otherwise, DEPTH);
    }

    /** The pseudo unit {@code 1_x}. */
    int unit(int operand) {
        int node = stripped(operand);
        if (ranges.isBit(node)) {
            return node;
        }
        if (ranges.isNotNegative(node) || ranges.isNotPositive(node)) {
            return builder.sign(ranges.isNotNegative(node) ? node : negated(node));
        }
        if (ranges.isSign(node)) {
            return builder.multiply(node, node);
        }
        return ordered ? builder.sign(builder.multiply(node, node)) : builder.multiply(node, builder.invert(node));
    }

    /** {@code 1 - bit}, without doing so twice. */
    int not(int bit) {
        if (builder.gate(bit) == Gate.ADD) {
            int rest = without(Gate.ADD, bit, builder.one());
            if (rest != Circuit.NONE) {
                return builder.negate(rest);
            }
        }
        return builder.subtract(builder.one(), bit);
    }

    private int select(int condition, int ifZero, int otherwise, int depth) {
        if (ifZero == otherwise || builder.gate(condition) == Gate.ZERO) {
            return ifZero;
        }
        if (builder.gate(condition) == Gate.ONE) {
            return otherwise;
        }
        if (builder.gate(ifZero) == Gate.ZERO || vanishes(ifZero, condition, DEPTH)) {
            return vanishes(otherwise, condition, DEPTH) ? otherwise : builder.multiply(unit(condition), otherwise);
        }
        int factored = depth == 0 ? Circuit.NONE : factored(condition, ifZero, otherwise, depth - 1);
        if (factored != Circuit.NONE) {
            return factored;
        }
        int unit = unit(condition);
        if (builder.gate(otherwise) == Gate.ZERO || vanishes(otherwise, condition, DEPTH)) {
            return builder.add(builder.multiply(not(unit), ifZero), otherwise);
        }
        if (isCheap(otherwise) && !isCheap(ifZero)) {
            return builder.add(otherwise, builder.multiply(not(unit), builder.subtract(ifZero, otherwise)));
        }
        if (branchesOnce && !isCheap(ifZero)) {
            return builder.add(builder.multiply(not(unit), ifZero), builder.multiply(unit, otherwise));
        }
        return builder.add(ifZero, builder.multiply(unit, builder.subtract(otherwise, ifZero)));
    }

    // What both branches do is done once, outside the selection.
    private int factored(int condition, int ifZero, int otherwise, int depth) {
        Gate gate = builder.gate(ifZero);
        if (gate == builder.gate(otherwise) && gate.arity() == 1 && builder.label(ifZero) == builder.label(otherwise)) {
            int inner = select(condition, builder.left(ifZero), builder.left(otherwise), depth);
            return builder.make(gate, inner, Circuit.NONE, builder.label(ifZero));
        }
        for (Gate outer : List.of(Gate.ADD, Gate.MULTIPLY)) {
            int[] parts = gate == outer
                    ? new int[] {ifZero, builder.left(ifZero), builder.right(ifZero)}
                    : new int[] {ifZero, gate == Gate.NEGATE ? builder.left(ifZero) : ifZero};
            for (int common : parts) {
                int first = without(outer, ifZero, common);
                int second = without(outer, otherwise, common);
                if (first != Circuit.NONE && second != Circuit.NONE && builder.gate(common) != Gate.ONE) {
                    return builder.make(outer, common, select(condition, first, second, depth), 0);
                }
            }
        }
        return Circuit.NONE;
    }

    // The gate r with whole = part + r, or part*r, where that is plain to see.
    private int without(Gate outer, int whole, int part) {
        if (whole == part) {
            return outer == Gate.ADD ? builder.zero() : builder.one();
        }
        if (outer == Gate.MULTIPLY && builder.gate(whole) == Gate.NEGATE && builder.left(whole) == part) {
            return builder.negate(builder.one());
        }
        if (builder.gate(whole) != outer || (builder.left(whole) != part && builder.right(whole) != part)) {
            return Circuit.NONE;
        }
        return builder.left(whole) == part ? builder.right(whole) : builder.left(whole);
    }

    // Whether the value is zero wherever the condition is, which makes a guard idle.
    private boolean vanishes(int value, int condition, int depth) {
        int node = stripped(value);
        if (node == condition) {
            return true;
        }
        return depth > 0
                && builder.gate(node) == Gate.MULTIPLY
                && (vanishes(builder.left(node), condition, depth - 1)
                        || vanishes(builder.right(node), condition, depth - 1));
    }

    // A gate with the same zeros.
    private int stripped(int operand) {
        int node = operand;
        for (int i = 0; i < DEPTH && (builder.gate(node) == Gate.NEGATE || builder.gate(node) == Gate.INVERT); i++) {
            node = builder.left(node);
        }
        return node;
    }

    private int negated(int node) {
        return builder.gate(node) == Gate.ADD
                ? builder.add(builder.negate(builder.left(node)), builder.negate(builder.right(node)))
                : builder.negate(node);
    }

    private boolean isCheap(int node) {
        return builder.gate(stripped(node)).arity() == 0;
    }
}
