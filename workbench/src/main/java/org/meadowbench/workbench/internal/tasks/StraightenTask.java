package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meadowbench.analysis.Equivalence;
import org.meadowbench.analysis.Totality;
import org.meadowbench.analysis.Verification;
import org.meadowbench.common.Configured;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extensions;
import org.meadowbench.common.FaultException;
import org.meadowbench.common.InputException;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.internal.ClassPathExtensions;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.Notation;
import org.meadowbench.pga.machine.Program;
import org.meadowbench.pga.machine.internal.TermText;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.pga.machine.straight.Exporter;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.pga.machine.straight.Straightened;
import org.meadowbench.pga.machine.straight.Strategy;
import org.meadowbench.pga.syntax.Pga;
import org.meadowbench.strategies.Straightener;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.task.Reply;
import org.meadowbench.workbench.internal.task.Session;
import org.meadowbench.workbench.internal.task.Task;

/** {@code straighten}, the main job. */
final class StraightenTask implements Task {
    private static final String PGA = "pga";
    private static final Parameter REGISTERS = Parameter.of(
                    "registers", Parameter.Kind.VALUE, "N|any", "Most auxiliary variables (default 5).")
            .checked((value, names, context) -> registers(value), "3", "4", "5", "any");
    private static final Parameter STRATEGY = Parameter.of(
                    "strategy", Parameter.Kind.VALUE, "NAME", "default, paper, three, shortest, or a plugin's.")
            .checked(Parameter.naming(Strategy.class, "strategy"), "default", "paper", "three", "shortest");
    private static final Parameter COST =
            Parameter.choice("cost", "What to minimise (default length).", "length", "multiplications", "inversions");
    private static final Parameter TO = Parameter.of(
                    "to", Parameter.Kind.VALUE, "FORMAT", "pga (default), java, c, smtlib, latex, mdw, or a plugin's.")
            .checked((value, names, context) -> writer(value, context), PGA, "java", "c", "smtlib", "latex", "mdw");
    private static final Parameter PROVE = Parameter.flag("prove", "Also prove the result equal to its source.");

    static final Command COMMAND = new Command(
                    "straighten",
                    "Prove a program total, and print an equal straight-line sequence.",
                    Command.Subjects.PROGRAMS,
                    Programs.parameters(Semantics.OVER, REGISTERS, STRATEGY, COST, TO, PROVE),
                    "verdict",
                    List.of("examples/max.pga", "examples/algorithms/limiter_minmod.mdw --registers any --to c"),
                    StraightenTask.class)
            .answering(
                    "name",
                    "verdict",
                    "theory",
                    "depth",
                    "witness",
                    "program",
                    "registers",
                    "length",
                    "strategy",
                    "multiplications",
                    "inversions",
                    "optimal",
                    "inputs",
                    "sampled",
                    "format",
                    "export",
                    "proved");

    private final Semantics semantics;
    private final Verdicts verdicts;

    @Inject
    StraightenTask(Semantics semantics, Verdicts verdicts) {
        this.semantics = semantics;
        this.verdicts = verdicts;
    }

    @Override
    public void run(Arguments arguments, Session session) {
        Programs.toRun(arguments).answerEach(session, (entry, context) -> {
            Executable program = entry.load(context);
            Theory theory = semantics.theory(arguments, program.operations(), context);
            Totality totality = Totality.withTerm(program, theory, context);
            if (totality.term().isEmpty()) {
                return verdicts.answer(totality, entry, program);
            }
            String strategy = arguments.value(STRATEGY).orElse(Straightener.DEFAULT_STRATEGY);
            try {
                Straightened result = Straightener.straighten(
                        totality.term().get(), goal(arguments, theory, program), strategy, context);
                return new Report(entry, program, theory, totality, result).answer(arguments, context);
            } catch (LimitException e) {
                throw new LimitException("the program is total over " + theory.name() + ", but " + e.getMessage());
            }
        });
    }

    private static Goal goal(Arguments arguments, Theory theory, Executable program) {
        Goal open = Goal.over(theory).withCost(Cost.named(arguments.choice(COST)));
        Goal goal = StraightLine.from(program).map(open::knowing).orElse(open);
        return arguments
                .value(REGISTERS)
                .map(limit -> goal.withRegisters(registers(limit)))
                .orElse(goal);
    }

    private static int registers(String value) {
        if (value.equals("any")) {
            return Goal.ANY;
        }
        try {
            return (int) Parameter.number("registers", value, 0, Goal.ANY);
        } catch (InputException e) {
            throw new InputException("registers must be a whole number or 'any', not " + Text.quote(value));
        }
    }

    /** An exporter, or else a notation that can be written. */
    private static Exporting writer(String format, Context context) {
        Extensions extensions = context.extensions();
        Optional<Configured<Exporter>> exporter = extensions.find(Exporter.class, format);
        if (exporter.isPresent()) {
            return (line, inputs) -> exporter.get()
                    .extension()
                    .export(line, inputs, context.with(exporter.get().options()));
        }
        Configured<Notation> notation = extensions
                .find(Notation.class, format)
                .filter(found -> found.extension().writes())
                .orElseThrow(() -> new InputException("unknown format " + Text.quote(format))
                        .suggesting(Text.choose(
                                format,
                                Stream.concat(Stream.of(PGA), extensions.spellings(Exporter.class).stream())
                                        .toList())));
        return (line, inputs) -> notation.extension()
                .write(Program.of(Machine.sequence(line, context)), context.with(notation.options()));
    }

    private interface Exporting {
        String write(StraightLine line, Map<String, String> inputs);
    }

    /** A straight-line program on its way to the user: checked first, then written. */
    private record Report(
            Programs.Entry entry, Executable source, Theory theory, Totality totality, Straightened result) {
        Answer answer(Arguments arguments, Context context) {
            StraightLine line = result.program();
            int sampled = sample(context);
            String text = Pga.format(Machine.sequence(line, context), context.budget());
            Reply reply = Verdicts.fields(totality)
                    .field("program", text.replace('\n', ' '))
                    .field("registers", line.registers())
                    .field("length", line.length())
                    .field("strategy", result.strategy())
                    .field("multiplications", line.multiplications())
                    .field("inversions", line.inversions())
                    .field("optimal", result.optimal())
                    .field("inputs", source.inputs().stream().map(Input::name).toList())
                    .field("sampled", sampled)
                    .note(summary());
            if (result.hurried()) {
                reply.field("hurried", true)
                        .note(entry.prefix()
                                + "the search for shorter code was cut short by the clock; raise --timeout");
            }
            String format = arguments.value(TO).orElse(PGA);
            if (format.equals(PGA)) {
                reply.heading(entry.title())
                        .heading(TermText.legend(source.inputs()))
                        .line(text);
            } else {
                Map<String, String> names = new LinkedHashMap<>();
                source.inputs().forEach(input -> names.put(input.variable(), input.name()));
                String exported = writer(format, context).write(line, names);
                reply.field("format", format).field("export", exported).line(exported);
            }
            return (arguments.flag(PROVE) ? proved(reply, context) : reply).answer();
        }

        private int sample(Context context) {
            try {
                return Verification.sample(source, result.program(), theory, context);
            } catch (FaultException e) {
                String origin = context.extensions()
                        .find(Strategy.class, result.strategy())
                        .map(found -> " in "
                                + ClassPathExtensions.origin(found.extension().getClass()))
                        .orElse("");
                throw new FaultException(
                        "a fault in the strategy " + Text.quote(result.strategy()) + origin + ": " + e.getMessage(), e);
            }
        }

        private Reply proved(Reply reply, Context context) {
            Equivalence proof = Verification.prove(source, result.program(), theory, context);
            if (proof.verdict() == Equivalence.Verdict.EQUIVALENT) {
                return reply.field("proved", true).note(entry.prefix() + "proved equal to its source");
            }
            String reason = "not proved equal to its source: " + proof.reason().orElse("no reason is known");
            return reply.atBest(Status.UNKNOWN)
                    .field("proved", false)
                    .field("reason", reason)
                    .note(entry.prefix() + reason);
        }

        private String summary() {
            StraightLine line = result.program();
            return entry.prefix() + "total over " + theory.name() + "; " + Text.count(line.length(), "instruction")
                    + " on "
                    + Text.count(line.registers(), "variable") + ", "
                    + Text.count(line.multiplications(), "multiplication")
                    + ", " + Text.count(line.inversions(), "inversion") + (result.optimal() ? "; optimal" : "");
        }
    }
}
