package org.meadowbench.cli;

import java.util.List;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.task.Parameter;
import picocli.AutoComplete;

/** {@code meadow completion}. */
final class CompletionVerb implements Verb {
    @Override
    public String name() {
        return "completion";
    }

    @Override
    public String summary() {
        return "Print the completion script for Bash and Zsh.";
    }

    @Override
    public List<String> examples() {
        return List.of("> meadow-completion.sh; source meadow-completion.sh");
    }

    @Override
    public String operands() {
        return "";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public Status perform(Invocation invocation, Cli cli) {
        cli.console().result(AutoComplete.bash("meadow", Grammar.whole(cli.verbs())));
        return Status.YES;
    }
}
