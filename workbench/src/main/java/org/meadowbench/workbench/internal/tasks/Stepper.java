package org.meadowbench.workbench.internal.tasks;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Interpreter;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Request;

/** A run that its user moves on, for the interactive shell. It has no time limit; interrupting the thread ends it. */
public final class Stepper {
    private final Trace<?> trace;
    private final Supplier<Answer> end;

    private <E> Stepper(Interpreter<E> interpreter, InputRow row, Limits limits) {
        List<E> inputs = row.values(interpreter.executable(), interpreter.meadow());
        Trace<E> own = new Trace<>(interpreter, inputs, Budget.start(limits.withTimeout(Duration.ofDays(365))));
        this.trace = own;
        this.end = () -> new Runner<>(interpreter, false, answer -> {})
                .reply(inputs, own.finish())
                .answer();
    }

    /** Starts the run that a request of {@code run} describes. */
    public static Stepper start(Engine engine, Request request) {
        Arguments arguments = engine.check(RunTask.COMMAND, request);
        if (arguments.subjects().size() > 1 || arguments.values(InputRow.INPUT).size() > 1) {
            throw new InputException("step takes one program and one --input");
        }
        return engine.call(arguments.limits(), context -> {
            Executable program = Programs.toRun(arguments)
                    .only(arguments.subjects().get(0), context)
                    .load(context);
            Meadow<?> meadow = new Semantics(engine.names()).meadow(arguments, program.operations(), context);
            return new Stepper(
                    program.in(meadow),
                    new InputRow(arguments.value(InputRow.INPUT).orElse("")),
                    arguments.limits());
        });
    }

    /** Performs one action and describes it; empty once the run has ended. */
    public Optional<String> step() {
        return trace.step();
    }

    public String state() {
        return trace.state();
    }

    /** Takes the remaining steps. */
    public Answer finish() {
        return end.get();
    }
}
