package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.util.List;
import org.meadowbench.common.Budget;
import org.meadowbench.pga.syntax.Congruence;
import org.meadowbench.pga.syntax.Pga;
import org.meadowbench.pga.syntax.Sequence;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.task.Reply;
import org.meadowbench.workbench.internal.task.Session;
import org.meadowbench.workbench.internal.task.Task;

/** {@code canon}. */
final class CanonTask implements Task {
    private static final Parameter FORM =
            Parameter.choice("form", "The canonical form (default second).", "second", "first");
    private static final Parameter MINIMAL = Parameter.flag("minimal", "Also make prefix and period shortest.");

    static final Command COMMAND = new Command(
                    "canon",
                    "Print a canonical form of a sequence.",
                    Command.Subjects.PROGRAMS,
                    Programs.parameters(FORM, MINIMAL),
                    "",
                    List.of("examples/chained-jumps.pga", "-e 'a; ((b; a)^3)^w; c' --minimal"),
                    CanonTask.class)
            .answering("name", "program", "prefix", "period");

    @Inject
    CanonTask() {}

    @Override
    public void run(Arguments arguments, Session session) {
        Congruence congruence = arguments.choice(FORM).equals("first") ? Congruence.SINGLE_PASS : Congruence.STRUCTURAL;
        new Programs(arguments, Programs.Use.SYNTAX).answerEach(session, (entry, context) -> {
            Budget budget = context.budget();
            Sequence given = entry.reader().apply(context).sequence();
            Sequence form =
                    arguments.flag(MINIMAL) ? congruence.minimal(given, budget) : congruence.canonical(given, budget);
            String text = Pga.format(form, budget);
            return new Reply(Status.YES)
                    .field("program", text.replace('\n', ' '))
                    .field("prefix", form.prefixLength())
                    .field("period", form.periodLength())
                    .heading(entry.title())
                    .line(text)
                    .answer();
        });
    }
}
