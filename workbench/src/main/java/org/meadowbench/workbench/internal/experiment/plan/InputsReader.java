package org.meadowbench.workbench.internal.experiment.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.internal.yaml.Globs;
import org.meadowbench.workbench.internal.yaml.Items;
import org.meadowbench.workbench.internal.yaml.Mapping;
import org.meadowbench.workbench.internal.yaml.Node;
import org.meadowbench.workbench.internal.yaml.Scalar;

/** Reads the keys {@code input} and {@code inputs} of a step. */
final class InputsReader {
    private final Shelf shelf;
    private final long seed;

    InputsReader(Shelf shelf, long seed) {
        this.shelf = shelf;
        this.seed = seed;
    }

    List<Inputs> read(Mapping step) {
        List<Inputs> sources = new ArrayList<>();
        step.find(StepKeys.INPUT).ifPresent(row -> sources.add(listed(row)));
        step.find(StepKeys.INPUTS)
                .ifPresent(node -> node.some(StepKeys.INPUTS).forEach(item -> sources.add(source(item))));
        return sources;
    }

    private Inputs source(Node node) {
        if (node instanceof Mapping generator) {
            return generator(generator);
        }
        if (node instanceof Scalar word && word.text().equals("exhaustive")) {
            return new Inputs.Exhaustive(word.place());
        }
        if (node instanceof Scalar word && word.text().matches("(?is).*\\.(csv|tsv)")) {
            return table(word);
        }
        if (node instanceof Scalar word && word.text().contains("..")) {
            return grid(word);
        }
        return listed(node);
    }

    private static Inputs listed(Node row) {
        List<String> values = new ArrayList<>();
        if (row instanceof Mapping named) {
            named.entries().forEach(entry -> values.add(entry.name() + "=" + single(entry.value())));
        } else {
            row.items().forEach(item -> values.add(row instanceof Items ? single(item) : item.text("an input")));
        }
        return new Inputs.Listed(row.place(), String.join(",", values));
    }

    private static String single(Node value) {
        String text = value.text("an input");
        if (text.matches("[^(\\[{]*,.*")) {
            throw value.error(Text.quote(text) + " is not one value")
                    .suggesting("Write a decimal with a point, as in 1.5.");
        }
        return text;
    }

    private Inputs generator(Mapping generator) {
        generator.allow(List.of("range", "csv", "random", "seed"), Map.of("ranges", "range", "file", "csv"), "inputs");
        if (generator.find("random").isPresent()) {
            generator.allow(List.of("random", "seed"), "a choice of random inputs");
            return new Inputs.Sampled(
                    generator.place(),
                    generator.findScalar("random").orElseThrow().number("random", 1, Integer.MAX_VALUE),
                    seed(generator, seed));
        }
        if (generator.entries().size() != 1 || generator.find("seed").isPresent()) {
            throw generator
                    .error("inputs need exactly one of 'range', 'csv' and 'random'")
                    .suggesting("For several, write a list of them.");
        }
        return generator.findScalar("csv").map(this::table).orElseGet(() -> grid(generator.require("range", "inputs")));
    }

    static long seed(Mapping holder, long otherwise) {
        return holder.findScalar("seed")
                .map(given -> given.number("seed", Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(otherwise);
    }

    private Inputs table(Scalar name) {
        return new Inputs.Table(name.place(), shelf.read(Globs.file(name), name.place()));
    }

    private static Inputs grid(Node ranges) {
        return new Inputs.Grid(
                ranges.place(),
                ranges.some("range").stream()
                        .map(range -> Range.of(range.scalar("a range")))
                        .toList());
    }
}
