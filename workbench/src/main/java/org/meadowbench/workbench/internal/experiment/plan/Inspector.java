package org.meadowbench.workbench.internal.experiment.plan;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limits;
import org.meadowbench.common.MeadowbenchException;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.Notations;
import org.meadowbench.pga.machine.Program;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.plugins.ConfigFile;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Request;
import org.meadowbench.workbench.internal.task.Subject;
import org.meadowbench.workbench.internal.tasks.Commands;
import org.meadowbench.workbench.internal.tasks.Programs;
import org.meadowbench.workbench.internal.tasks.Semantics;
import org.meadowbench.workbench.internal.yaml.Mapping;
import org.meadowbench.workbench.internal.yaml.Place;
import org.meadowbench.workbench.internal.yaml.Scalar;

/** Asks the engine what checking a file needs to know: whether names exist, texts parse, and what inputs fit. */
final class Inspector {
    private final Engine engine;
    private final Bounds bounds;
    private final Limits limits;
    private final Map<Operand, Optional<Executable>> loaded = new HashMap<>();
    private final Map<List<Object>, List<String>> rows = new HashMap<>();

    Inspector(Engine engine, Bounds bounds) {
        this.engine = engine;
        this.bounds = bounds;
        this.limits = bounds.forReading();
    }

    void checkOption(Command command, String option, String value, Place place) {
        try {
            engine.checkOption(command, option, value);
        } catch (InputException e) {
            throw e.at(place.location());
        }
    }

    /** The name, which is that of a meadow. */
    String checkMeadow(Scalar name) {
        name.parse(() -> engine.call(limits, context -> engine.names().meadow(name.text(), context)));
        return name.text();
    }

    /** Makes the meadow of a new name, so that its options are checked even if no step uses it. */
    void checkDefinition(Mapping.Entry entry) {
        if (entry.value() instanceof Mapping definition
                && definition
                        .findScalar(ConfigFile.PROVIDER)
                        .filter(provider -> !provider.text().equals(entry.name()))
                        .isPresent()) {
            checkMeadow(entry.key());
        }
    }

    void checkNotation(Scalar name) {
        name.parse(() -> engine.call(limits, context -> Notations.named(name.text(), context)));
    }

    void checkClaim(Scalar claim) {
        Source source = Source.of(Subject.INLINE, claim.text().replace('\n', ' '));
        claim.parse(() -> engine.call(
                limits, context -> Terms.parseClaim(source, Machine.operations(context), context.budget())));
    }

    /** Text without a notation may be a sequence of any actions, or what {@code -e} takes for a term or {@code .mdw}. */
    void checkProgram(Operand program, Scalar text) {
        try {
            text.parse(() -> read(program, program.reading()));
        } catch (InputException e) {
            if (!program.reading().isEmpty() || !isSequence(program)) {
                throw e;
            }
        }
    }

    /** The inputs of a program, as {@code --input} takes them. None for a bad program, whose one cell will say so. */
    List<String> rows(Operand operand, List<Setting> settings, List<Inputs> sources, Place step) {
        Optional<Executable> program = loaded.computeIfAbsent(operand, this::load);
        if (program.isEmpty()) {
            return sources.stream().noneMatch(Inputs::needsProgram) ? listed(sources) : List.of();
        }
        if (sources.isEmpty() && !program.get().inputs().isEmpty()) {
            throw step.error(Text.quote(operand.label()) + " needs "
                            + Text.count(program.get().inputs().size(), "input"))
                    .suggesting("Give one row, as in 'input: [2, 10]', or several under 'inputs'.");
        }
        String meadow = settings.stream()
                .filter(setting -> setting.option().equals(Semantics.IN.name()))
                .map(Setting::value)
                .findFirst()
                .orElseGet(() -> Semantics.usualMeadow(program.get().operations()));
        return engine.call(limits, context -> {
            Target<?> target = new Target<>(
                    operand.label(), program.get(), engine.names().meadow(meadow, context), context.budget());
            List<String> all = new ArrayList<>();
            for (Inputs source : sources) {
                // Programs with the same inputs share what is generated.
                List<Object> key = List.of(source, program.get().inputs(), meadow);
                all.addAll(
                        source.needsProgram()
                                ? rows.computeIfAbsent(key, unused -> source.rows(target, bounds.cells()))
                                : source.rows(target, bounds.cells()));
                Size.require(BigInteger.valueOf(all.size()), bounds.cells(), step);
            }
            return all;
        });
    }

    private static List<String> listed(List<Inputs> sources) {
        return sources.stream().map(source -> ((Inputs.Listed) source).text()).toList();
    }

    private Optional<Executable> load(Operand program) {
        try {
            return Optional.of(engine.call(
                    limits,
                    context ->
                            entries(program, program.reading(), context).get(0).load(context)));
        } catch (MeadowbenchException leftToItsCell) {
            return Optional.empty();
        }
    }

    private boolean isSequence(Operand program) {
        try {
            read(program, Map.of("notation", "pga"));
            return true;
        } catch (InputException notOne) {
            return false;
        }
    }

    private Program read(Operand program, Map<String, String> reading) {
        return engine.call(
                limits,
                context -> entries(program, reading, context).get(0).reader().apply(context));
    }

    private List<Programs.Entry> entries(Operand program, Map<String, String> reading, Context context) {
        Map<String, List<String>> options = new HashMap<>();
        reading.forEach((option, value) -> options.put(option, List.of(value)));
        Request request = new Request("run", List.of(program.subject()), options);
        return Programs.toRun(engine.check(Commands.named("run"), request)).entries(program.subject(), context);
    }
}
