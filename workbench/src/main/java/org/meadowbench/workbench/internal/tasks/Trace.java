package org.meadowbench.workbench.internal.tasks;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meadowbench.common.Budget;
import org.meadowbench.pga.machine.Action;
import org.meadowbench.pga.machine.Execution;
import org.meadowbench.pga.machine.Interpreter;
import org.meadowbench.pga.machine.Run;

/** A run that says what each step did. */
final class Trace<E> {
    private static final int ACTION_WIDTH = 16;

    private final Interpreter<E> interpreter;
    private final Execution<E> execution;

    Trace(Interpreter<E> interpreter, List<E> inputs, Budget budget) {
        this.interpreter = interpreter;
        this.execution = interpreter.start(inputs, budget);
    }

    /** Performs one action; empty once the run has ended. */
    Optional<String> step() {
        Action action = execution.next();
        if (!execution.step()) {
            return Optional.empty();
        }
        String effect = action.kind() == Action.Kind.TEST ? "replies " + execution.reply() : assignment(action.focus());
        return Optional.of(
                String.format(Locale.ROOT, "%4d  %-" + ACTION_WIDTH + "s %s", execution.steps(), action, effect));
    }

    /** Every variable with its value, and the next action. */
    String state() {
        return IntStream.range(0, interpreter.executable().variables().size())
                .mapToObj(this::assignment)
                .collect(Collectors.joining(", ", "", "; next: " + execution.next()));
    }

    Run<E> finish() {
        return execution.finish();
    }

    private String assignment(int variable) {
        return interpreter.executable().variables().get(variable) + " = "
                + interpreter.meadow().format(execution.value(variable));
    }
}
