package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Configured;
import org.meadowbench.pga.threads.Picture;
import org.meadowbench.pga.threads.ThreadGraph;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.task.Reply;
import org.meadowbench.workbench.internal.task.Session;
import org.meadowbench.workbench.internal.task.Task;

/** {@code thread}. */
final class ThreadTask implements Task {
    private static final Parameter DEPTH = Parameter.of(
                    "depth", Parameter.Kind.VALUE, "N", "The approximation of this depth in place of the thread.")
            .checked((value, names, context) -> depth(value));
    private static final Parameter TO = Parameter.of(
                    "to", Parameter.Kind.VALUE, "FORMAT", "A picture: svg, dot or latex.")
            .checked(Parameter.naming(Picture.class, "picture format"), "svg", "dot", "latex");

    static final Command COMMAND = new Command(
                    "thread",
                    "Print the minimal thread of a sequence, as recursive equations or as a picture.",
                    Command.Subjects.PROGRAMS,
                    Programs.parameters(DEPTH, TO),
                    "",
                    List.of("examples/pictured-thread.pga --depth 4", "examples/pictured-thread.pga --to svg"),
                    ThreadTask.class)
            .answering("name", "states", "equations", "picture");

    @Inject
    ThreadTask() {}

    @Override
    public void run(Arguments arguments, Session session) {
        new Programs(arguments, Programs.Use.SYNTAX).answerEach(session, (entry, context) -> {
            Budget budget = context.budget();
            ThreadGraph whole =
                    ThreadGraph.of(entry.reader().apply(context).sequence()).minimal(budget);
            ThreadGraph thread = arguments
                    .value(DEPTH)
                    .map(depth -> whole.project(depth(depth), budget))
                    .orElse(whole);
            List<String> equations = thread.equations(budget);
            Reply reply = new Reply(Status.YES).field("states", thread.size()).field("equations", equations);
            Optional<String> format = arguments.value(TO);
            if (format.isEmpty()) {
                return reply.heading(entry.title())
                        .line(String.join("\n", equations))
                        .answer();
            }
            Configured<Picture> picture = context.extensions().require(Picture.class, "picture format", format.get());
            String text = picture.extension().draw(thread, context.with(picture.options()));
            return reply.field("picture", text).line(text).answer();
        });
    }

    private static long depth(String value) {
        return Parameter.number("depth", value, 0, Long.MAX_VALUE);
    }
}
