package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.task.Session;
import org.meadowbench.workbench.internal.task.Task;

/** {@code run}: one answer for each program and input. */
final class RunTask implements Task {
    private static final Parameter INPUTS =
            Parameter.of("inputs", Parameter.Kind.FILE, "FILE.csv", "A table with one row of inputs a line.");
    private static final Parameter TRACE = Parameter.flag("trace", "Show each step.");

    static final Command COMMAND = new Command(
                    "run",
                    "Run a program on inputs in a meadow.",
                    Command.Subjects.PROGRAMS,
                    Programs.parameters(Semantics.IN, InputRow.INPUT, INPUTS, TRACE),
                    "outcome",
                    List.of("examples/power.pga --input=2,10", "examples/reciprocal.pga --in Z/7 --input=3 --trace"),
                    RunTask.class)
            .answering("name", "line", "meadow", "inputs", "outcome", "value", "steps", "trace");

    private final Semantics semantics;

    @Inject
    RunTask(Semantics semantics) {
        this.semantics = semantics;
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Programs.toRun(arguments).forEach(session, entry -> {
            Supplier<Runner<?>> runner = session.prepare(context -> {
                Executable program = entry.load(context);
                Meadow<?> meadow = semantics.meadow(arguments, program.operations(), context);
                return new Runner<>(program.in(meadow), arguments.flag(TRACE), session.listener());
            });
            List<String> rows = arguments.values(InputRow.INPUT);
            Optional<String> table = arguments.value(INPUTS);
            for (String row : rows.isEmpty() && table.isEmpty() ? List.of("") : rows) {
                session.answer(entry.label(), context -> runner.get().answer(new InputRow(row), context));
            }
            table.ifPresent(file -> TableRuns.answerAll(Path.of(file), runner, entry.label(), session));
        });
    }
}
