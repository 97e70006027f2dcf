package org.meadowbench.cli;

import java.util.List;
import org.meadowbench.common.InputException;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.plugins.Setup;
import org.meadowbench.workbench.internal.task.Parameter;

/** {@code meadow repl}. */
final class ReplVerb implements Verb {
    static final String NAME = "repl";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "Start a shell that keeps programs by name and pays start-up once.";
    }

    @Override
    public List<String> examples() {
        return List.of("", "< commands.txt");
    }

    @Override
    public String operands() {
        return "";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Cli.PLUGIN, Cli.CONFIG);
    }

    @Override
    public Status perform(Invocation invocation, Cli cli) {
        if (!invocation.operands().isEmpty()) {
            throw new InputException("repl takes no file").suggesting("Give it commands as: meadow repl < FILE");
        }
        Setup setup = cli.setup(invocation);
        cli.engine(setup);
        cli.keep(setup);
        try (Prompt prompt = cli.console().isInteractive() ? new EditingPrompt(cli) : new ScriptPrompt(cli.console())) {
            return new Shell(cli, prompt).run();
        }
    }
}
