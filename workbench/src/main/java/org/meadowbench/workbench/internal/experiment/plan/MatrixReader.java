package org.meadowbench.workbench.internal.experiment.plan;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.task.Subject;
import org.meadowbench.workbench.internal.yaml.Mapping;
import org.meadowbench.workbench.internal.yaml.Node;
import org.meadowbench.workbench.internal.yaml.Scalar;

/** Reads the subjects, options and inputs of a step or a case, and checks each against the installed extensions. */
final class MatrixReader {
    private final Catalogue catalogue;
    private final Claims claims;
    private final InputsReader inputs;
    private final Inspector inspector;
    private final Bounds bounds;
    private long cells;

    MatrixReader(Catalogue catalogue, Claims claims, InputsReader inputs, Inspector inspector, Bounds bounds) {
        this.catalogue = catalogue;
        this.claims = claims;
        this.inputs = inputs;
        this.inspector = inspector;
        this.bounds = bounds;
    }

    /**
     * Reads one matrix.
     *
     * @param own the keys that the case gives itself, and not its step
     */
    Matrix read(Command command, Mapping keys, Set<String> own, String name, Expectation expectation) {
        List<List<Operand>> subjects = StepKeys.subjects(command).stream()
                .map(key -> subjects(command, key, keys.require(key, "a step of " + command.name())))
                .toList();
        List<List<Setting>> axes = axes(command, keys);
        List<Inputs> sources = StepKeys.takesInputs(command) ? inputs.read(keys) : List.of();
        Size.requireProduct(
                Stream.<List<?>>concat(subjects.stream(), axes.stream())
                        .map(axis -> BigInteger.valueOf(axis.size()))
                        .toList(),
                bounds.cells(),
                keys.place());
        Set<String> telling = axes.stream()
                .filter(axis -> axis.size() > 1
                        || (name.isEmpty() && own.contains(axis.get(0).option())))
                .map(axis -> axis.get(0).option())
                .collect(Collectors.toSet());
        List<Matrix.Block> blocks = new ArrayList<>();
        for (List<Operand> operands : Lists.cartesianProduct(subjects)) {
            for (List<Setting> settings : Lists.cartesianProduct(axes)) {
                refuseSharedReading(operands, settings, keys);
                List<String> rows = StepKeys.takesInputs(command)
                        ? inspector.rows(operands.get(0), settings, sources, keys.place())
                        : List.of();
                cells += Math.max(1, rows.size());
                Size.require(BigInteger.valueOf(cells), bounds.cells(), keys.place());
                blocks.add(new Matrix.Block(operands, settings, series(name, settings, telling), rows));
            }
        }
        return new Matrix(name, blocks, expectation, bounds.limits());
    }

    /** Checks the values of a step that has cases, which may all replace them. */
    void check(Command command, Mapping step) {
        StepKeys.subjects(command).forEach(key -> step.find(key).ifPresent(node -> subjects(command, key, node)));
        axes(command, step);
        if (StepKeys.takesInputs(command)) {
            inputs.read(step);
        }
    }

    private List<Operand> subjects(Command command, String key, Node node) {
        return switch (command.subjects()) {
            case CLAIMS -> claims.resolve(node);
            case MEADOWS ->
                node.some(key).stream()
                        .map(item -> inspector.checkMeadow(item.scalar("a meadow")))
                        .map(meadow -> Operand.of(meadow, Source.of(Subject.INLINE, meadow), Map.of()))
                        .toList();
            default -> catalogue.resolve(node, key);
        };
    }

    private List<List<Setting>> axes(Command command, Mapping keys) {
        List<List<Setting>> axes = new ArrayList<>();
        for (Parameter parameter : StepKeys.axes(command)) {
            Optional<Node> node = keys.find(parameter.name());
            List<Setting> axis = node.isEmpty() ? List.of() : settings(command, parameter, node.get());
            if (!axis.isEmpty() && !bounds.forced().contains(parameter.name())) {
                axes.add(axis);
            }
        }
        return axes;
    }

    private List<Setting> settings(Command command, Parameter parameter, Node node) {
        String option = parameter.name();
        if (parameter.kind() == Parameter.Kind.FILE) {
            return catalogue.resolve(node, option).stream()
                    .map(file -> new Setting(option, file.label(), Optional.of(file)))
                    .toList();
        }
        List<Setting> settings = new ArrayList<>();
        for (Node item : node.some(option)) {
            Scalar value = item.scalar(option);
            String text = parameter.kind() == Parameter.Kind.FLAG ? String.valueOf(value.truth(option)) : value.text();
            inspector.checkOption(command, option, text, value.place());
            settings.add(Setting.of(option, text));
        }
        return settings;
    }

    // A command has one option for how to read all of its files.
    private static void refuseSharedReading(List<Operand> subjects, List<Setting> settings, Mapping keys) {
        List<Operand> operands = Stream.concat(
                        subjects.stream(), settings.stream().flatMap(each -> each.file().stream()))
                .toList();
        if (operands.size() == 2
                && !operands.get(0).sharedReading().equals(operands.get(1).sharedReading())) {
            throw keys.error(Text.quote(operands.get(0).label()) + " and "
                            + Text.quote(operands.get(1).label())
                            + " differ in notation, name or result, which one command cannot tell apart")
                    .suggesting("Put one of them in a file of its own, whose extension gives its notation.");
        }
    }

    private static String series(String name, List<Setting> settings, Set<String> telling) {
        Stream<String> values = settings.stream()
                .filter(setting -> telling.contains(setting.option()))
                .map(setting -> setting.value().matches("[0-9.]+|true|false")
                        ? setting.option() + " " + setting.value()
                        : setting.value());
        return Stream.concat(Stream.of(name).filter(text -> !text.isEmpty()), values)
                .collect(Collectors.joining(", "));
    }
}
