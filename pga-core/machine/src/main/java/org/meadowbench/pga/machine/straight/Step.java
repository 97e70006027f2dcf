package org.meadowbench.pga.machine.straight;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Term;

/** One assignment of a {@link StraightLine} to an auxiliary variable, its focus. Immutable. */
public final class Step {
    /** What the focus becomes. */
    public enum Kind {
        /** The value of {@link #input}. */
        LOAD,
        ZERO,
        ONE,
        NEGATE,
        INVERT,
        SIGN,
        /** Itself plus {@link #argument}. */
        ADD,
        /** Itself times {@link #argument}. */
        MULTIPLY,
        /** A plugin's {@link #operation} on as many of the focus and the argument as it takes. */
        APPLY
    }

    private static final int NO_ARGUMENT = -1;

    private final Kind kind;
    private final int focus;
    private final int argument;
    // The input or the operation; the empty string where the kind says it all.
    private final Object label;

    private Step(Kind kind, int focus, int argument, Object label) {
        this.kind = kind;
        this.focus = register(focus);
        this.argument = argument;
        this.label = label;
    }

    /** Copies an input, named as in instructions: {@code x0}, {@code x1} and so on. */
    public static Step load(int focus, String input) {
        if (!isInput(input)) {
            throw new IllegalArgumentException("an input is named x0, x1, ..., not " + input);
        }
        return new Step(Kind.LOAD, focus, NO_ARGUMENT, input);
    }

    public static Step zero(int focus) {
        return new Step(Kind.ZERO, focus, NO_ARGUMENT, "");
    }

    public static Step one(int focus) {
        return new Step(Kind.ONE, focus, NO_ARGUMENT, "");
    }

    public static Step negate(int focus) {
        return new Step(Kind.NEGATE, focus, NO_ARGUMENT, "");
    }

    public static Step invert(int focus) {
        return new Step(Kind.INVERT, focus, NO_ARGUMENT, "");
    }

    public static Step sign(int focus) {
        return new Step(Kind.SIGN, focus, NO_ARGUMENT, Operation.SIGN);
    }

    public static Step add(int focus, int argument) {
        return new Step(Kind.ADD, focus, register(argument), "");
    }

    public static Step multiply(int focus, int argument) {
        return new Step(Kind.MULTIPLY, focus, register(argument), "");
    }

    /** Applies an operation of no operand, or of the focus alone. */
    public static Step apply(Operation operation, int focus) {
        if (operation.arity() > 1) {
            throw new IllegalArgumentException(operation + " needs more than a focus");
        }
        return operation.equals(Operation.SIGN) ? sign(focus) : new Step(Kind.APPLY, focus, NO_ARGUMENT, operation);
    }

    /** Applies an operation of two operands. */
    public static Step apply(Operation operation, int focus, int argument) {
        if (operation.arity() != 2) {
            throw new IllegalArgumentException(operation + " does not take a focus and an argument");
        }
        return new Step(Kind.APPLY, focus, register(argument), operation);
    }

    public Kind kind() {
        return kind;
    }

    /** The index of the auxiliary variable that is assigned. */
    public int focus() {
        return focus;
    }

    public boolean hasArgument() {
        return argument != NO_ARGUMENT;
    }

    /** The index of the other auxiliary variable that is read, where {@link #hasArgument}. */
    public int argument() {
        if (!hasArgument()) {
            throw new IllegalStateException(this + " has no argument");
        }
        return argument;
    }

    /** The input that a step of the kind {@code LOAD} copies, such as {@code x0}. */
    public String input() {
        if (kind != Kind.LOAD) {
            throw new IllegalStateException(this + " copies no input");
        }
        return (String) label;
    }

    /** The operation of a step of the kind {@code SIGN} or {@code APPLY}. */
    public Operation operation() {
        if (label instanceof Operation operation) {
            return operation;
        }
        throw new IllegalStateException(this + " has no operation");
    }

    /** The new value of the focus, given a term for each auxiliary variable. */
    public Term value(IntFunction<Term> registers) {
        return switch (kind) {
            case LOAD -> Term.variable(input());
            case ZERO -> Term.ZERO;
            case ONE -> Term.ONE;
            case NEGATE -> registers.apply(focus).negate();
            case INVERT -> registers.apply(focus).inverse();
            case ADD -> registers.apply(focus).plus(registers.apply(argument));
            case MULTIPLY -> registers.apply(focus).times(registers.apply(argument));
            case SIGN, APPLY -> {
                List<Term> operands =
                        List.of(registers.apply(focus), registers.apply(hasArgument() ? argument : focus));
                yield Term.apply(operation(), operands.subList(0, operation().arity()));
            }
        };
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Step that
                && kind == that.kind
                && focus == that.focus
                && argument == that.argument
                && label.equals(that.label);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind.name(), focus, argument, label);
    }

    /** The assignment for a person to read, such as {@code a0 := a0 + a1}. */
    @Override
    public String toString() {
        return "a" + focus + " := " + value(register -> Term.variable("a" + register));
    }

    private static int register(int index) {
        if (index < 0) {
            throw new IllegalArgumentException("no auxiliary variable has the index " + index);
        }
        return index;
    }

    private static boolean isInput(String name) {
        return name.length() > 1
                && name.charAt(0) == 'x'
                && (name.length() == 2 || name.charAt(1) != '0')
                && name.chars().skip(1).allMatch(digit -> digit >= '0' && digit <= '9');
    }
}
