package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.util.List;
import org.meadowbench.common.Configured;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;
import org.meadowbench.pga.machine.Notation;
import org.meadowbench.pga.machine.Notations;
import org.meadowbench.pga.machine.Program;
import org.meadowbench.pga.machine.internal.TermText;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.task.Reply;
import org.meadowbench.workbench.internal.task.Session;
import org.meadowbench.workbench.internal.task.Task;

/** {@code convert}. */
final class ConvertTask implements Task {
    private static final Parameter TO = Parameter.of(
                    "to", Parameter.Kind.VALUE, "NOTATION", "The notation to write (default pga).")
            .checked(
                    (value, names, context) -> writer(value, context),
                    "pga",
                    "pgla",
                    "pglb",
                    "pglc",
                    "pgld",
                    "pgldg",
                    "pgle",
                    "pglec");

    static final Command COMMAND = new Command(
                    "convert",
                    "Write a program in another notation.",
                    Command.Subjects.PROGRAMS,
                    Programs.parameters(TO),
                    "",
                    List.of("examples/power.pga --to pglb", "examples/max.term --to pga"),
                    ConvertTask.class)
            .answering("name", "notation", "program");

    private static final List<String> NAMING_INPUTS = List.of("mdw", "term");

    @Inject
    ConvertTask() {}

    @Override
    public void run(Arguments arguments, Session session) {
        new Programs(arguments, Programs.Use.SYNTAX).answerEach(session, (entry, context) -> {
            Configured<Notation> target = writer(arguments.value(TO).orElse("pga"), context);
            Program program = entry.reader().apply(context);
            String text = target.extension().write(program, context.with(target.options()));
            Reply reply = new Reply(Status.YES);
            String legend = program.declaredInputs().map(TermText::legend).orElse("");
            if (!legend.isEmpty() && !NAMING_INPUTS.contains(target.extension().name())) {
                reply.note("the inputs are " + legend);
            }
            return reply.field("notation", target.extension().name())
                    .field("program", text)
                    .heading(entry.title())
                    .line(text)
                    .answer();
        });
    }

    private static Configured<Notation> writer(String name, Context context) {
        Configured<Notation> found = Notations.named(name, context);
        if (!found.extension().writes()) {
            List<String> written = context.extensions().all(Notation.class).stream()
                    .filter(Notation::writes)
                    .map(Notation::name)
                    .toList();
            throw new InputException("the notation " + Text.quote(name) + " is read but not written")
                    .suggesting("Choose from: " + String.join(", ", written) + ". For a term, see: meadow help term");
        }
        return found;
    }
}
