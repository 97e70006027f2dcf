package org.meadowbench.pga.machine.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;

/**
 * Gates under construction. Equal gates are one, constants are folded and negation is free, so the copies, numerals and
 * recomputations of an instruction sequence cost nothing. Every rewrite holds in the meadow at hand.
 */
final class Circuit<E> {
    static final int ZERO = 0;
    static final int ONE = 2;

    private static final int MOST_BITS = 1 << 11;

    private final Meadow<E> meadow;
    private final List<Gate> gates = new ArrayList<>();
    private final Map<Gate, Integer> wires = new HashMap<>();
    private final List<E> constants = new ArrayList<>();
    private final Map<E, Integer> constantWires = new HashMap<>();
    private long constantBits;

    /** The meadow has more than one element. */
    Circuit(Meadow<E> meadow) {
        this.meadow = meadow;
        constant(meadow.zero());
        constant(meadow.one());
    }

    /** Larger numbers go one point at a time, where each has its own budget. */
    static long mostBits(Limits limits) {
        return Math.min(MOST_BITS, limits.get(Limit.NUMBER_BITS));
    }

    int size() {
        return gates.size();
    }

    Gate gate(int wire) {
        return gates.get(wire >> 1);
    }

    /** The size of the largest constant that was met. */
    long constantBits() {
        return constantBits;
    }

    boolean isConstant(int wire) {
        return gate(wire).kind() == Gate.Kind.CONSTANT;
    }

    E value(int constant) {
        return constants.get(gate(constant).first());
    }

    int input(int index) {
        return wire(new Gate(Gate.Kind.INPUT, index, 0));
    }

    int negate(int wire) {
        return isConstant(wire) ? constant(meadow.negate(value(wire))) : wire ^ 1;
    }

    int add(int left, int right) {
        if (isConstant(left) && isConstant(right)) {
            return constant(meadow.add(value(left), value(right)));
        }
        if (left == ZERO || right == ZERO) {
            return left + right;
        }
        if (left == (right ^ 1)) {
            return ZERO;
        }
        int older = Math.min(left, right);
        int newer = Math.max(left, right);
        Gate sum = gate(newer);
        for (int i = 0; i < 2 && sum.kind() == Gate.Kind.ADD; i++) {
            if (signed(sum.operand(i), ~newer) == older) {
                return signed(sum.operand(1 - i), newer);
            }
        }
        return wire(new Gate(Gate.Kind.ADD, older & -2, signed(newer, older))) | (older & 1);
    }

    int subtract(int left, int right) {
        return add(left, negate(right));
    }

    int multiply(int left, int right) {
        if (isConstant(left) && isConstant(right)) {
            return constant(meadow.multiply(value(left), value(right)));
        }
        int older = Math.min(left, right) & -2;
        int newer = Math.max(left, right) & -2;
        return signed(product(older, newer), left ^ right);
    }

    int invert(int wire) {
        if (isConstant(wire)) {
            return constant(meadow.inverse(value(wire)));
        }
        return switch (gate(wire).kind()) {
            case INDICATE -> wire;
            case INVERT -> gate(wire).first() | (wire & 1);
            default -> wire(new Gate(Gate.Kind.INVERT, wire & -2, 0)) | (wire & 1);
        };
    }

    /** One where the wire is not zero, and otherwise zero. */
    int indicate(int wire) {
        if (isConstant(wire)) {
            return meadow.isZero(value(wire)) ? ZERO : ONE;
        }
        return switch (gate(wire).kind()) {
            case INDICATE -> wire & -2;
            case INVERT -> indicate(gate(wire).first());
            default -> wire(new Gate(Gate.Kind.INDICATE, wire & -2, 0));
        };
    }

    /** The operands beyond the operation's arity are ignored. */
    int apply(Operation operation, int first, int second) {
        int arity = operation.arity();
        return wire(new Gate(Gate.Kind.APPLY, arity > 0 ? first : 0, arity > 1 ? second : 0, operation));
    }

    /** The first value where the mask is one, and the second where it is zero. */
    int select(int mask, int first, int second) {
        return first == second ? first : add(second, multiply(mask, subtract(first, second)));
    }

    private int product(int older, int newer) {
        if (older == ZERO || older == ONE) {
            return older == ZERO ? ZERO : newer;
        }
        int minusOne = negate(ONE);
        if (older == minusOne || newer == minusOne) {
            return negate(older == minusOne ? newer : older);
        }
        Gate later = gate(newer);
        if (later.kind() == Gate.Kind.INDICATE && (older == newer || older == later.first())) {
            return older;
        }
        if (later.kind() == Gate.Kind.INVERT && older == later.first() && meadow.isField()) {
            return indicate(older);
        }
        return wire(new Gate(Gate.Kind.MULTIPLY, older, newer));
    }

    private int signed(int wire, int lowBitNegates) {
        return (lowBitNegates & 1) == 0 ? wire : negate(wire);
    }

    private int constant(E value) {
        Integer known = constantWires.get(value);
        if (known != null) {
            return known;
        }
        int wire = wire(new Gate(Gate.Kind.CONSTANT, constants.size(), 0));
        constants.add(value);
        constantWires.put(value, wire);
        constantBits = Math.max(constantBits, meadow.bits(value));
        return wire;
    }

    private int wire(Gate gate) {
        Integer known = wires.putIfAbsent(gate, 2 * gates.size());
        if (known != null) {
            return known;
        }
        gates.add(gate);
        return 2 * (gates.size() - 1);
    }
}
