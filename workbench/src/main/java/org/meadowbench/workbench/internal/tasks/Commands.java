package org.meadowbench.workbench.internal.tasks;

import java.util.List;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.internal.task.Command;

/** Every command. One that is added here is on the command line, in the shell and in experiments. */
public final class Commands {
    public static final List<Command> ALL = List.of(
            StraightenTask.COMMAND,
            TotalTask.COMMAND,
            RunTask.COMMAND,
            TermTask.COMMAND,
            NormalizeTask.COMMAND,
            ProveTask.COMMAND,
            EquivTask.COMMAND,
            CanonTask.COMMAND,
            ThreadTask.COMMAND,
            ConvertTask.COMMAND,
            SweepTask.COMMAND,
            LawsTask.COMMAND,
            PluginsTask.COMMAND);

    private Commands() {}

    public static Command named(String name) {
        return ALL.stream()
                .filter(command -> command.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("unknown command " + Text.quote(name))
                        .suggesting(Text.choose(
                                name, ALL.stream().map(Command::name).toList())));
    }
}
