package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Extension;
import org.meadowbench.common.Option;
import org.meadowbench.common.internal.ClassPathExtensions;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.plugins.Alias;
import org.meadowbench.workbench.internal.plugins.Point;
import org.meadowbench.workbench.internal.plugins.Registry;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Reply;
import org.meadowbench.workbench.internal.task.Session;
import org.meadowbench.workbench.internal.task.Task;

/** {@code plugins}: one answer for each installed extension. */
final class PluginsTask implements Task {
    static final Command COMMAND = new Command(
                    "plugins",
                    "List what is installed, from where, with its options.",
                    Command.Subjects.NONE,
                    List.of(),
                    "",
                    List.of("--json"),
                    PluginsTask.class)
            .answering("point", "name", "description", "origin", "spellings", "options", "configured");

    private final Registry registry;

    @Inject
    PluginsTask(Registry registry) {
        this.registry = registry;
    }

    @Override
    public void run(Arguments arguments, Session session) {
        for (Point point : Point.values()) {
            Map<String, Object> label = Map.of("point", point.kind());
            for (Extension extension : session.list(label, context -> registry.all(point.type()))) {
                session.answer(label, context -> describe(point, extension));
            }
        }
    }

    private Answer describe(Point point, Extension extension) {
        String origin = ClassPathExtensions.origin(extension.getClass());
        Reply reply = new Reply(Status.YES)
                .field("name", extension.name())
                .field("description", extension.description())
                .field("origin", origin)
                .field("spellings", extension.spellings())
                .line(point.kind() + " " + extension.name() + "  [" + origin + "]")
                .line("    " + extension.description());
        if (!extension.spellings().equals(List.of(extension.name()))
                && !extension.spellings().isEmpty()) {
            reply.line("    named as " + String.join(", ", extension.spellings()));
        }
        Map<String, Object> options = new LinkedHashMap<>();
        for (Option option : extension.options()) {
            options.put(option.name(), option.description());
            reply.line("    option " + option.name() + ": " + option.description());
        }
        Map<String, Object> configured = new LinkedHashMap<>();
        for (Alias alias : registry.aliases(point.type())) {
            if (alias.provider().equals(extension.name())) {
                configured.put(alias.name(), alias.options().values());
                reply.line("    configured as " + alias.name() + " "
                        + alias.options().values() + " at " + alias.place());
            }
        }
        return reply.field("options", options).field("configured", configured).answer();
    }
}
