package org.meadowbench.pga.syntax;

import java.math.BigInteger;
import java.util.Objects;

/** A primitive instruction. Immutable. */
public final class Instruction {
    /** The five forms. */
    public enum Kind {
        BASIC,
        POSITIVE_TEST,
        NEGATIVE_TEST,
        JUMP,
        TERMINATION;

        public boolean hasAction() {
            return this != JUMP && this != TERMINATION;
        }
    }

    /** {@code !} */
    public static final Instruction TERMINATION = new Instruction(Kind.TERMINATION, "", BigInteger.ZERO);

    private final Kind kind;
    private final String action;
    private final BigInteger counter;

    private Instruction(Kind kind, String action, BigInteger counter) {
        this.kind = kind;
        this.action = action;
        this.counter = counter;
    }

    public static Instruction basic(String action) {
        return of(Kind.BASIC, action);
    }

    /** A basic instruction or a test. */
    public static Instruction of(Kind kind, String action) {
        if (!kind.hasAction() || action.isEmpty()) {
            throw new IllegalArgumentException("no instruction of the kind " + kind + " performs '" + action + "'");
        }
        return new Instruction(kind, action, BigInteger.ZERO);
    }

    public static Instruction jump(long counter) {
        return jump(BigInteger.valueOf(counter));
    }

    public static Instruction jump(BigInteger counter) {
        if (counter.signum() < 0) {
            throw new IllegalArgumentException("a jump goes forward, not by " + counter);
        }
        return new Instruction(Kind.JUMP, "", counter);
    }

    public Kind kind() {
        return kind;
    }

    /** The action of a basic instruction or a test. */
    public String action() {
        if (!kind.hasAction()) {
            throw new IllegalStateException(this + " has no action");
        }
        return action;
    }

    /** How far a jump goes. */
    public BigInteger counter() {
        if (kind != Kind.JUMP) {
            throw new IllegalStateException(this + " is no jump");
        }
        return counter;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Instruction that
                && kind == that.kind
                && action.equals(that.action)
                && counter.equals(that.counter);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind.name(), action, counter);
    }

    /** The instruction as a {@code .pga} file has it. */
    @Override
    public String toString() {
        return switch (kind) {
            case BASIC -> ActionNames.spell(action);
            case POSITIVE_TEST -> "+" + ActionNames.spell(action);
            case NEGATIVE_TEST -> "-" + ActionNames.spell(action);
            case JUMP -> "#" + counter;
            case TERMINATION -> "!";
        };
    }
}
