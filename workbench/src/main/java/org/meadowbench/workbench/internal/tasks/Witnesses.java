package org.meadowbench.workbench.internal.tasks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.meadowbench.meadow.theory.Witness;

/** A witness in answers. */
public final class Witnesses {
    private Witnesses() {}

    public static Map<String, Object> fields(Witness<?> witness) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("meadow", witness.meadow().name());
        fields.put("inputs", witness.formatted());
        return fields;
    }

    /** As in "in Z/2 at x0 = 1". */
    public static String describe(Witness<?> witness) {
        String point = witness.formatted().entrySet().stream()
                .map(input -> input.getKey() + " = " + input.getValue())
                .collect(Collectors.joining(", "));
        return "in " + witness.meadow().name() + (point.isEmpty() ? "" : " at " + point);
    }
}
