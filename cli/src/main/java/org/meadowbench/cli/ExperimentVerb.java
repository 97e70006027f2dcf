package org.meadowbench.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.experiment.Choices;
import org.meadowbench.workbench.internal.experiment.Experiment;
import org.meadowbench.workbench.internal.experiment.plan.Schema;
import org.meadowbench.workbench.internal.task.LimitParameters;
import org.meadowbench.workbench.internal.task.Parameter;

/** The command {@code experiment}. */
final class ExperimentVerb implements Verb {
    private static final int MOST_THREADS = 1_024;

    private static final Parameter OUT = Parameter.of(
            "out", Parameter.Kind.FILE, "DIR", "The folder of the results; a run resumes from those in it.");
    private static final Parameter CHECK = Parameter.flag("check", "Check the file and count its cells; run nothing.");
    private static final Parameter RERUN = Parameter.choice(
            "rerun",
            "Cells to run although they have results; unsettled are unknown ones and faults.",
            "none",
            "unsettled",
            "all");
    private static final Parameter THREADS =
            Parameter.of("threads", Parameter.Kind.VALUE, "N", "Cells at a time (default: one a core).");
    private static final Parameter RUNNER = Parameter.of(
            "runner", Parameter.Kind.VALUE, "NAME", "A runner in place of the file's, such as in-process.");
    private static final Parameter MAX_CELLS = Parameter.of(
            "max-cells",
            Parameter.Kind.VALUE,
            "N",
            "Most cells (default " + Choices.defaults().mostCells() + ").");
    private static final Parameter SCHEMA = Parameter.flag("schema", "Print the JSON Schema of experiment files.");

    @Override
    public String name() {
        return "experiment";
    }

    @Override
    public String summary() {
        return "Run the steps of a YAML file, and write their results and a report.";
    }

    @Override
    public List<String> examples() {
        return List.of(
                "examples/experiments/paper.yaml --out target/paper", "examples/experiments/strategies.yaml --check");
    }

    @Override
    public String operands() {
        return "FILE.yaml";
    }

    @Override
    public List<Parameter> parameters() {
        return Stream.concat(
                        Stream.of(
                                OUT,
                                CHECK,
                                RERUN,
                                THREADS,
                                RUNNER,
                                MAX_CELLS,
                                SCHEMA,
                                Cli.JSON,
                                Cli.PLUGIN,
                                Cli.CONFIG),
                        LimitParameters.ALL.stream())
                .toList();
    }

    @Override
    public Status perform(Invocation invocation, Cli cli) {
        if (!invocation.take(SCHEMA.name()).isEmpty()) {
            cli.console().result(Schema.text());
            return Status.YES;
        }
        boolean check = !invocation.take(CHECK.name()).isEmpty();
        Optional<Path> out = invocation.takeLast(OUT.name()).map(Cli::path);
        if (invocation.operands().size() != 1 || (out.isEmpty() && !check)) {
            throw new InputException("experiment needs one YAML file, and --out DIR for its results")
                    .suggesting("For example: meadow experiment " + examples().get(0));
        }
        Path file = Cli.path(invocation.operands().get(0).value());
        boolean json = !invocation.take(Cli.JSON.name()).isEmpty();
        try (Experiment experiment = Experiment.read(file, cli.setup(invocation), choices(invocation));
                Printer printer = new Printer(cli.console(), json, "")) {
            printer.answer(
                    check
                            ? experiment.outline()
                            : experiment.run(
                                    out.orElseThrow(),
                                    (done, total) ->
                                            printer.progress(BigInteger.valueOf(done), BigInteger.valueOf(total))));
            return printer.status();
        }
    }

    private static Choices choices(Invocation invocation) {
        Choices usual = Choices.defaults();
        Map<String, String> limits = new TreeMap<>();
        for (Parameter limit : LimitParameters.ALL) {
            invocation.takeLast(limit.name()).ifPresent(value -> limits.put(limit.name(), value));
        }
        String rerun = invocation.takeLast(RERUN.name()).orElse(RERUN.choices().get(0));
        if (!RERUN.choices().contains(rerun)) {
            throw new InputException("rerun cannot be " + Text.quote(rerun))
                    .suggesting(Text.choose(rerun, RERUN.choices()));
        }
        return new Choices(
                (int) number(invocation, THREADS, usual.threads(), MOST_THREADS),
                Choices.Rerun.valueOf(rerun.toUpperCase(Locale.ROOT)),
                invocation.takeLast(RUNNER.name()),
                limits,
                number(invocation, MAX_CELLS, usual.mostCells(), Integer.MAX_VALUE));
    }

    private static long number(Invocation invocation, Parameter parameter, long otherwise, long most) {
        return invocation
                .takeLast(parameter.name())
                .map(value -> Parameter.number(parameter.name(), value, 1, most))
                .orElse(otherwise);
    }
}
