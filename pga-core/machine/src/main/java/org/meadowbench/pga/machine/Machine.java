package org.meadowbench.pga.machine;

import java.util.List;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.Operation;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.pga.syntax.Instruction;
import org.meadowbench.pga.syntax.Sequence;
import org.meadowbench.pga.syntax.SequenceBuilder;

/** Where sequences get their meaning from the installed instruction sets. */
public final class Machine {
    private Machine() {}

    /** Decodes a program, in linear time. An action that no instruction set has is an error, reachable or not. */
    public static Executable load(Program program, Context context) {
        return new Decoder(program, context).decode();
    }

    /** The operations of the installed instruction sets, sign included: those that terms and claims may use. */
    public static List<Operation> operations(Context context) {
        return new Methods(context).operations();
    }

    /** The instructions of a straight-line program. {@code Pga.format} gives their text. */
    public static Sequence sequence(StraightLine line, Context context) {
        Methods methods = new Methods(context);
        SequenceBuilder builder = new SequenceBuilder();
        for (Step step : line.steps()) {
            context.budget().spend(1);
            String argument =
                    step.kind() == Step.Kind.LOAD ? step.input() : step.hasArgument() ? "a" + step.argument() : "";
            builder.add(Instruction.basic(method(step, methods).action("a" + step.focus(), argument)));
        }
        if (line.result().isPresent()) {
            String result = "a" + line.result().getAsInt();
            builder.add(Instruction.basic(methods.of(Action.Kind.OUTPUT).action("y", result)));
        }
        return builder.add(Instruction.TERMINATION).build();
    }

    private static Method method(Step step, Methods methods) {
        return switch (step.kind()) {
            case LOAD -> methods.of(Action.Kind.LOAD);
            case ZERO -> methods.of(Action.Kind.ZERO);
            case ONE -> methods.of(Action.Kind.ONE);
            case NEGATE -> methods.of(Action.Kind.NEGATE);
            case INVERT -> methods.of(Action.Kind.INVERT);
            case ADD -> methods.of(Action.Kind.ADD);
            case MULTIPLY -> methods.of(Action.Kind.MULTIPLY);
            case SIGN, APPLY -> methods.of(step.operation());
        };
    }
}
