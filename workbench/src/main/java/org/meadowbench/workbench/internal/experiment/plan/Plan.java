package org.meadowbench.workbench.internal.experiment.plan;

import java.util.List;
import java.util.Map;

/**
 * A checked experiment. It holds the text of every file that it needs, so that a file changed midway changes nothing.
 *
 * @param file the name of the experiment file, without its folder
 * @param hashes the SHA-256 of the text of each file that was read, by its path from the experiment file
 */
public record Plan(
        String file,
        String title,
        String description,
        long seed,
        boolean timing,
        boolean pictures,
        List<Step> steps,
        List<Operand> programs,
        Map<String, String> hashes) {
    public long size() {
        return steps.stream().mapToLong(Step::size).sum();
    }
}
