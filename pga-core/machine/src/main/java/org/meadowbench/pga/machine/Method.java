package org.meadowbench.pga.machine;

import java.util.Optional;
import org.meadowbench.meadow.Operation;

/** The part of an action between its focus and its argument, such as {@code set:a}, with its meaning. */
public final class Method {
    private final String name;
    private final Action.Kind kind;
    private final Optional<Operation> operation;

    private Method(String name, Action.Kind kind, Optional<Operation> operation) {
        if (!name.matches("[A-Za-z][A-Za-z0-9_:]*")) {
            throw new IllegalArgumentException("no method can be named " + name);
        }
        this.name = name;
        this.kind = kind;
        this.operation = operation;
    }

    /**
     * A method that assigns an operation's value to the focus: {@code a.set:pi} has no operand, {@code a.set:sin} has
     * the focus, and one of two operands is written {@code a.name(b)}.
     */
    public static Method of(String name, Operation operation) {
        if (operation.arity() > 2) {
            throw new IllegalArgumentException("an instruction has at most two operands, unlike " + operation);
        }
        return new Method(
                name, operation.equals(Operation.SIGN) ? Action.Kind.SIGN : Action.Kind.APPLY, Optional.of(operation));
    }

    /** A method that does what one of the paper's does. */
    public static Method of(String name, Action.Kind kind) {
        return switch (kind) {
            case SIGN -> of(name, Operation.SIGN);
            case APPLY, STOP, DEADLOCK -> throw new IllegalArgumentException("no method is just " + kind);
            default -> new Method(name, kind, Optional.empty());
        };
    }

    public String name() {
        return name;
    }

    public Action.Kind kind() {
        return kind;
    }

    public Optional<Operation> operation() {
        return operation;
    }

    boolean takesArgument() {
        return switch (kind) {
            case LOAD, OUTPUT, ADD, MULTIPLY -> true;
            case APPLY -> operation.orElseThrow().arity() == 2;
            default -> false;
        };
    }

    /** The action on a focus; the argument is left out where this method takes none. */
    String action(String focus, String argument) {
        return focus + "." + name + (takesArgument() ? "(" + argument + ")" : "");
    }
}
