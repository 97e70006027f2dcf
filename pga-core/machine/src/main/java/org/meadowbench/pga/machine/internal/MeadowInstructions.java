package org.meadowbench.pga.machine.internal;

import java.util.List;
import org.meadowbench.pga.machine.Action;
import org.meadowbench.pga.machine.InstructionSet;
import org.meadowbench.pga.machine.Method;

/** The paper's instruction set. */
public final class MeadowInstructions implements InstructionSet {
    private static final List<Method> METHODS = List.of(
            Method.of("cp", Action.Kind.LOAD),
            Method.of("cp", Action.Kind.OUTPUT),
            Method.of("set:0", Action.Kind.ZERO),
            Method.of("set:1", Action.Kind.ONE),
            Method.of("set:ai", Action.Kind.NEGATE),
            Method.of("set:mi", Action.Kind.INVERT),
            Method.of("set:a", Action.Kind.ADD),
            Method.of("set:m", Action.Kind.MULTIPLY),
            Method.of("test:0", Action.Kind.TEST),
            Method.of("set:s", Action.Kind.SIGN));

    @Override
    public String name() {
        return "meadow";
    }

    @Override
    public String description() {
        return "the paper's instructions: cp, set:0, set:1, set:ai, set:mi, set:a, set:m, test:0 and set:s";
    }

    @Override
    public List<Method> methods() {
        return METHODS;
    }
}
