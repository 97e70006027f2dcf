package org.meadowbench.pga.machine;

import org.jspecify.annotations.Nullable;
import org.meadowbench.meadow.Operation;

/** What a node of an {@link Executable} does, on variables by their numbers there. Immutable. */
public final class Action {
    /** The effect. Assignments reply true. */
    public enum Kind {
        /** The focus becomes the input whose index in {@link Executable#inputs} is the argument. */
        LOAD,
        /** The focus, which is {@link Executable#OUTPUT}, becomes the argument. */
        OUTPUT,
        ZERO,
        ONE,
        NEGATE,
        INVERT,
        SIGN,
        /** The focus becomes itself plus the argument. */
        ADD,
        /** The focus becomes itself times the argument. */
        MULTIPLY,
        /** The focus becomes a plugin's operation on as many of the focus and the argument as it takes. */
        APPLY,
        /** Replies whether the focus is zero. */
        TEST,
        /** S. */
        STOP,
        /** D. */
        DEADLOCK
    }

    static final Action STOP = new Action(Kind.STOP, 0, 0, null, "S");
    static final Action DEADLOCK = new Action(Kind.DEADLOCK, 0, 0, null, "D");

    private final Kind kind;
    private final int focus;
    private final int argument;
    private final @Nullable Operation operation;
    private final String text;

    Action(Kind kind, int focus, int argument, @Nullable Operation operation, String text) {
        this.kind = kind;
        this.focus = focus;
        this.argument = argument;
        this.operation = operation;
        this.text = text;
    }

    public Kind kind() {
        return kind;
    }

    /** The variable that is assigned or tested. */
    public int focus() {
        return focus;
    }

    /** The variable or input in brackets; the focus where there is none. */
    public int argument() {
        return argument;
    }

    /** The operation of an action of the kind {@code SIGN} or {@code APPLY}. */
    public Operation operation() {
        if (operation == null) {
            throw new IllegalStateException(text + " has no operation");
        }
        return operation;
    }

    /** The action as the program has it; {@code S} and {@code D} for those. */
    @Override
    public String toString() {
        return text;
    }
}
