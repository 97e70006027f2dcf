package org.meadowbench.workbench.internal.experiment.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.plugins.Point;
import org.meadowbench.workbench.internal.task.Command;
import org.meadowbench.workbench.internal.tasks.Commands;
import org.meadowbench.workbench.internal.yaml.Items;
import org.meadowbench.workbench.internal.yaml.Mapping;
import org.meadowbench.workbench.internal.yaml.Node;
import org.meadowbench.workbench.internal.yaml.Problems;
import org.meadowbench.workbench.internal.yaml.Scalar;

/** Reads the body of an experiment file, and reports every part of it that is wrong. */
public final class PlanReader {
    private final Mapping root;
    private final Problems problems = new Problems();
    private final Shelf shelf;
    private final Inspector inspector;
    private final Catalogue catalogue;
    private final MatrixReader matrices;
    private final long seed;
    private final Map<String, Step> steps = new LinkedHashMap<>();

    /**
     * Prepares to read a file whose plugins and names the engine has.
     *
     * @param limits options of the command line that hold for every cell
     */
    public PlanReader(Mapping root, Engine engine, Map<String, String> limits, long mostCells) {
        Bounds bounds = Bounds.read(root, limits, mostCells);
        this.root = root;
        this.seed = InputsReader.seed(root, 0);
        this.shelf = new Shelf(root.place().source(), bounds.forReading());
        this.inspector = new Inspector(engine, bounds);
        this.catalogue = new Catalogue(shelf, inspector);
        this.matrices = new MatrixReader(
                catalogue, new Claims(shelf, inspector), new InputsReader(shelf, seed), inspector, bounds);
    }

    public Plan read() {
        String file = String.valueOf(Path.of(root.place().source().name()).getFileName());
        root.entries(Point.MEADOW.key()).forEach(entry -> problems.attempt(() -> inspector.checkDefinition(entry)));
        problems.throwAny();
        if (root.find("programs").orElse(root) instanceof Items list) {
            throw list.error("programs must be a mapping of names to programs, but is a list")
                    .suggesting("Give the list a name, as in 'programs: {all: [a.pga, b.pga]}', or put it in a step.");
        }
        root.entries("programs").forEach(entry -> problems.attempt(() -> catalogue.define(entry)));
        root.require("steps", "an experiment").some("steps").forEach(step -> problems.attempt(() -> add(step)));
        problems.throwAny();
        return new Plan(
                file,
                text(root, "title").orElse(file),
                text(root, "description").orElse(""),
                seed,
                truth("timing", false),
                truth("draw-threads", true),
                List.copyOf(steps.values()),
                catalogue.used(),
                shelf.hashes());
    }

    private void add(Node node) {
        Mapping step = node.mapping("a step");
        Command command = command(step);
        step.allow(StepKeys.ofStep(command), StepKeys.GUESSES, "a step of " + command.name());
        Expectation common = expectation(step, command);
        List<Matrix> all = new ArrayList<>();
        if (step.find("cases").isEmpty()) {
            all.add(matrices.read(command, step, Set.of(), "", common));
        } else {
            matrices.check(command, step);
        }
        for (Node each : step.find("cases").map(cases -> cases.some("cases")).orElse(List.of())) {
            problems.attempt(() -> all.add(matrix(command, step, each.mapping("a case"), common)));
        }
        List<String> compared = new ArrayList<>();
        for (Node field : step.items("compare")) {
            Expectation.checkField(field.scalar("compare"), Expectation.fields(command), command);
            compared.add(field.text("compare"));
        }
        String name = name(step, command);
        steps.put(name, new Step(name, text(step, "description").orElse(""), command, all, compared));
    }

    private Matrix matrix(Command command, Mapping step, Mapping own, Expectation common) {
        own.allow(StepKeys.ofCase(command), StepKeys.GUESSES, "a case of " + command.name());
        Map<String, Mapping.Entry> inherited = new LinkedHashMap<>(step.byKey());
        if (own.find(StepKeys.INPUT).isPresent() || own.find(StepKeys.INPUTS).isPresent()) {
            inherited.keySet().removeAll(List.of(StepKeys.INPUT, StepKeys.INPUTS));
        }
        inherited.putAll(own.byKey());
        return matrices.read(
                command,
                new Mapping(own.place(), inherited),
                own.byKey().keySet(),
                text(own, StepKeys.NAME).orElse(""),
                common.refinedBy(expectation(own, command)));
    }

    private static Command command(Mapping step) {
        if (step.find("command").isEmpty()) {
            // The key may be there but misspelt, which is then the better message.
            Set<String> known = new LinkedHashSet<>();
            Commands.ALL.forEach(command -> known.addAll(StepKeys.ofStep(command)));
            step.allow(known, StepKeys.GUESSES, "a step");
        }
        Scalar name = step.require("command", "a step").scalar("command");
        return name.place().blame(() -> Commands.named(name.text()));
    }

    private String name(Mapping step, Command command) {
        Optional<Scalar> given = step.findScalar(StepKeys.NAME);
        if (given.isPresent() && steps.containsKey(given.get().text())) {
            throw given.get()
                    .error("an earlier step is named " + Text.quote(given.get().text()) + " too");
        }
        String name = given.map(Scalar::text).orElse(command.name());
        for (int number = 2; steps.containsKey(name); number++) {
            name = command.name() + " " + number;
        }
        return name;
    }

    private static Expectation expectation(Mapping holder, Command command) {
        return holder.find(StepKeys.EXPECT)
                .map(node -> Expectation.read(node, command))
                .orElse(new Expectation(List.of()));
    }

    private static Optional<String> text(Mapping holder, String key) {
        return holder.findScalar(key).map(value -> value.text().strip());
    }

    private boolean truth(String key, boolean otherwise) {
        return root.findScalar(key).map(value -> value.truth(key)).orElse(otherwise);
    }
}
