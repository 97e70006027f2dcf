package org.meadowbench.cli;

import java.util.List;
import java.util.Optional;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.tasks.Commands;
import org.meadowbench.workbench.internal.tasks.Stepper;

/** The shell's {@code step}: a run that waits for its user after each action. */
final class Stepping {
    private static final String KEYS =
            "Enter: one step; a number: so many; v: the variables; c: continue to the end; q: quit";

    private final Cli cli;
    private final Prompt prompt;

    Stepping(Cli cli, Prompt prompt) {
        this.cli = cli;
        this.prompt = prompt;
    }

    Status perform(List<String> words) {
        TaskVerb run = new TaskVerb(Commands.named("run"));
        Invocation invocation = Grammar.parse(run, words);
        Engine engine = cli.engine(cli.setup(invocation));
        Stepper stepper = Stepper.start(engine, run.request(invocation, cli));
        cli.console().result(KEYS);
        cli.console().result(stepper.state());
        for (boolean running = true; running; ) {
            cli.console().flush();
            String key = prompt.read("step> ").orElse("q").strip();
            if (key.equals("q") || key.equals(Shell.ABANDONED)) {
                return Status.YES;
            }
            if (key.matches("[0-9]{0,9}")) {
                running = advance(stepper, key.isEmpty() ? 1 : Integer.parseInt(key));
            } else if (key.equals("c")) {
                running = false;
            } else {
                cli.console().result(key.equals("v") ? stepper.state() : KEYS);
            }
        }
        try (Printer printer = new Printer(cli.console(), false, run.command().verdictField())) {
            printer.answer(stepper.finish());
            return printer.status();
        }
    }

    private boolean advance(Stepper stepper, int steps) {
        for (int taken = 0; taken < steps; taken++) {
            Optional<String> line = stepper.step();
            if (line.isEmpty()) {
                return false;
            }
            cli.console().result(line.get());
        }
        return true;
    }
}
