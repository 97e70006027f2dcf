package org.meadowbench.workbench.internal.experiment.plan;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Every combination of some subjects, option values and inputs.
 *
 * @param name that of its case; empty for a step without cases
 */
public record Matrix(String name, List<Block> blocks, Expectation expectation, Map<String, String> limits) {
    /**
     * The cells that differ only in their input.
     *
     * @param series what tells this choice of options from the others of its step
     * @param inputs empty where the cell has no input
     */
    record Block(List<Operand> subjects, List<Setting> settings, String series, List<String> inputs) {}

    long size() {
        return blocks.stream()
                .mapToLong(block -> Math.max(1, block.inputs().size()))
                .sum();
    }

    Iterable<Cell> cells(Step step) {
        return Iterables.concat(Iterables.transform(blocks, block -> cells(step, block)));
    }

    private List<Cell> cells(Step step, Block block) {
        if (block.inputs().isEmpty()) {
            return List.of(new Cell(step, this, block.subjects(), block.settings(), block.series()));
        }
        return Lists.transform(block.inputs(), input -> {
            List<Setting> settings = new ArrayList<>(block.settings());
            settings.add(Setting.of(StepKeys.INPUT, input));
            return new Cell(step, this, block.subjects(), settings, block.series());
        });
    }
}
