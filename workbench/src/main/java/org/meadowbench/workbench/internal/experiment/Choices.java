package org.meadowbench.workbench.internal.experiment;

import java.util.Map;
import java.util.Optional;

/**
 * What the command line says about a run of an experiment.
 *
 * @param runner the name of a runner in place of the file's
 * @param limits the timeout and limits of every cell, by option, in place of the file's
 */
public record Choices(int threads, Rerun rerun, Optional<String> runner, Map<String, String> limits, long mostCells) {
    /** Which cells run although the folder has their results. */
    public enum Rerun {
        NONE,
        /** Those that ended as unknown or with a fault. */
        UNSETTLED,
        ALL
    }

    public static Choices defaults() {
        return new Choices(
                Runtime.getRuntime().availableProcessors(), Rerun.NONE, Optional.empty(), Map.of(), 1_000_000);
    }
}
