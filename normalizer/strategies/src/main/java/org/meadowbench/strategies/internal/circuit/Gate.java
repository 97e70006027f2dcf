package org.meadowbench.strategies.internal.circuit;

/** What one instruction can compute. */
public enum Gate {
    INPUT(0),
    ZERO(0),
    ONE(0),
    NEGATE(1),
    INVERT(1),
    SIGN(1),
    ADD(2),
    MULTIPLY(2),
    /** A plugin's constant. */
    APPLY_0(0),
    APPLY_1(1),
    APPLY_2(2);

    private final int arity;

    Gate(int arity) {
        this.arity = arity;
    }

    public int arity() {
        return arity;
    }

    public boolean commutes() {
        return this == ADD || this == MULTIPLY;
    }
}
