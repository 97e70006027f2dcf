package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.util.List;
import org.meadowbench.analysis.Totality;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Session;
import org.meadowbench.workbench.internal.task.Task;

/** {@code total}. */
final class TotalTask implements Task {
    static final Command COMMAND = new Command(
                    "total",
                    "Prove that a program always ends, or show an input where it does not.",
                    Command.Subjects.PROGRAMS,
                    Programs.parameters(Semantics.OVER),
                    "verdict",
                    List.of("examples/doubling.pga", "examples/inverse-law.pga --over meadows"),
                    TotalTask.class)
            .answering("name", "verdict", "theory", "depth", "witness");

    private final Semantics semantics;
    private final Verdicts verdicts;

    @Inject
    TotalTask(Semantics semantics, Verdicts verdicts) {
        this.semantics = semantics;
        this.verdicts = verdicts;
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Programs.toRun(arguments).answerEach(session, (entry, context) -> {
            Executable program = entry.load(context);
            Theory theory = semantics.theory(arguments, program.operations(), context);
            return verdicts.answer(Totality.of(program, theory, context), entry, program);
        });
    }
}
