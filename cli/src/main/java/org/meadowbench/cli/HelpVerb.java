package org.meadowbench.cli;

import java.util.List;
import java.util.Objects;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.task.Parameter;
import picocli.CommandLine;

/** {@code meadow help}. */
final class HelpVerb implements Verb {
    @Override
    public String name() {
        return Grammar.HELP;
    }

    @Override
    public String summary() {
        return "Show the commands, or the options and examples of one.";
    }

    @Override
    public List<String> examples() {
        return List.of("straighten");
    }

    @Override
    public String operands() {
        return "[COMMAND]";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Status perform(Invocation invocation, Cli cli) {
        if (!invocation.operands().isEmpty()) {
            return show(cli.verb(invocation.operands().get(0).value()), cli);
        }
        cli.console().result(overview(cli).stripTrailing());
        return Status.YES;
    }

    static String overview(Cli cli) {
        return Grammar.whole(cli.verbs()).getUsageMessage(ansi(cli));
    }

    static Status show(Verb verb, Cli cli) {
        CommandLine command = Grammar.whole(List.of(verb)).getSubcommands().get(verb.name());
        cli.console()
                .result(Objects.requireNonNull(command)
                        .getUsageMessage(ansi(cli))
                        .stripTrailing());
        return Status.YES;
    }

    private static CommandLine.Help.Ansi ansi(Cli cli) {
        return CommandLine.Help.Ansi.valueOf(cli.console().coloursResults());
    }
}
