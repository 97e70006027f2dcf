package org.meadowbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Source;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.io.AtomicFile;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.LimitParameters;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.task.Request;
import org.meadowbench.workbench.internal.task.Subject;

/** The command for one of the workbench's tasks. */
record TaskVerb(Command command) implements Verb {
    @Override
    public String name() {
        return command.name();
    }

    @Override
    public String summary() {
        return command.summary();
    }

    @Override
    public List<String> examples() {
        return command.examples();
    }

    @Override
    public String operands() {
        return switch (command.subjects()) {
            case NONE -> "";
            case PROGRAMS -> "FILE...";
            case TWO_PROGRAMS -> "FILE FILE";
            case CLAIMS -> "CLAIM...";
            case MEADOWS -> "MEADOW...";
        };
    }

    @Override
    public List<Parameter> parameters() {
        List<Parameter> all = new ArrayList<>(command.ownParameters());
        if (command.subjects() == Command.Subjects.CLAIMS) {
            all.add(Parameter.of(Grammar.FILE, Parameter.Kind.FILE, "FILE", "A file with one claim a line."));
            all.add(Parameter.of(Grammar.EXPRESSION, Parameter.Kind.REPEATED, "CLAIM", "A claim."));
        } else if (readsPrograms()) {
            all.add(Parameter.of(Grammar.EXPRESSION, Parameter.Kind.REPEATED, "TEXT", "A program in place of a FILE."));
        }
        all.add(Parameter.of(
                Grammar.OUTPUT, Parameter.Kind.FILE, "FILE", "Write the result here, if the exit status is 0."));
        all.addAll(List.of(Cli.JSON, Cli.PLUGIN, Cli.CONFIG));
        all.addAll(LimitParameters.ALL);
        return all;
    }

    @Override
    public Status perform(Invocation invocation, Cli cli) {
        boolean json = !invocation.take(Cli.JSON.name()).isEmpty();
        Optional<Path> output = invocation
                .takeLast(Grammar.OUTPUT)
                .filter(name -> !name.equals("-"))
                .map(Cli::path);
        Engine engine = cli.engine(cli.setup(invocation));
        Request request = request(invocation, cli);
        try (Printer printer = new Printer(cli.console(), json, command.verdictField())) {
            if (output.isEmpty()) {
                engine.ask(request, printer);
                return printer.status();
            }
            try (AtomicFile file = AtomicFile.begin(output.get())) {
                printer.divertTo(file.writer());
                engine.ask(request, printer);
                if (printer.status() == Status.YES) {
                    file.commit();
                } else {
                    cli.console().note(output.get() + " was not written", Status.NO);
                }
                return printer.status();
            }
        }
    }

    Request request(Invocation invocation, Cli cli) {
        Limits limits = LimitParameters.read(invocation.options());
        List<Subject> subjects = invocation.operands().stream()
                .map(operand -> subject(operand, cli, limits))
                .toList();
        return new Request(command.name(), subjects, invocation.options());
    }

    private boolean readsPrograms() {
        return command.subjects() == Command.Subjects.PROGRAMS || command.subjects() == Command.Subjects.TWO_PROGRAMS;
    }

    private Subject subject(Invocation.Operand operand, Cli cli, Limits limits) {
        String value = operand.value();
        if (operand.form() != Invocation.Form.TEXT && value.equals("-")) {
            try {
                return Subject.named(Source.read("-", cli.console().in(), limits));
            } catch (IOException e) {
                throw new InputException("standard input cannot be read: " + e.getMessage());
            }
        }
        if (operand.form() == Invocation.Form.TEXT || (operand.form() == Invocation.Form.WORD && !readsPrograms())) {
            return Subject.inline(value);
        }
        return cli.definitions().find(value).map(Subject::named).orElseGet(() -> Subject.file(Cli.path(value)));
    }
}
