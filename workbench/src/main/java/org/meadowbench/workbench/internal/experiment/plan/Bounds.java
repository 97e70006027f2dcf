package org.meadowbench.workbench.internal.experiment.plan;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.meadowbench.common.Limits;
import org.meadowbench.workbench.internal.task.LimitParameters;
import org.meadowbench.workbench.internal.task.Parameter;
import org.meadowbench.workbench.internal.yaml.Mapping;
import org.meadowbench.workbench.internal.yaml.Scalar;

/**
 * The limits on an experiment and on its cells.
 *
 * @param limits the timeout and limits of each cell, by option
 * @param forced those among them that come from the command line, and so hold even where a step gives its own
 */
record Bounds(long cells, Map<String, String> limits, Set<String> forced) {
    static Bounds read(Mapping root, Map<String, String> given, long cells) {
        Map<String, String> limits = new TreeMap<>();
        root.find("limits").ifPresent(node -> node.mapping("limits").allow(keys(), "limits"));
        for (Mapping.Entry entry : root.entries("limits")) {
            Scalar value = entry.value().scalar(entry.name());
            value.place().blame(() -> LimitParameters.read(Map.of(entry.name(), List.of(value.text()))));
            limits.put(entry.name(), value.text());
        }
        limits.putAll(given);
        return new Bounds(cells, limits, given.keySet());
    }

    static List<String> keys() {
        return LimitParameters.ALL.stream().map(Parameter::name).toList();
    }

    /** The limits on reading the experiment. A cell's short timeout must not fail the check of the file. */
    Limits forReading() {
        Map<String, List<String>> options = new HashMap<>();
        limits.forEach((option, value) -> options.put(option, List.of(value)));
        Limits own = LimitParameters.read(options);
        Duration usual = Limits.defaults().timeout();
        return own.timeout().compareTo(usual) < 0 ? own.withTimeout(usual) : own;
    }
}
