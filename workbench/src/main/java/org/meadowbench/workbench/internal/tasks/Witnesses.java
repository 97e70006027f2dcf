package org.meadowbench.workbench.internal.tasks;

import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;

/** A witness in answers. */
public final class Witnesses {
    private Witnesses() {}

    public static Map<String, Object> fields(Witness<?> witness) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("meadow", witness.meadow().name());
        fields.put("inputs", witness.formatted());
        return fields;
    }

    /** A witness that names the first program's inputs and then the second's further ones, by the second's names. */
    public static <E> Witness<E> byPosition(Witness<E> witness, Executable first, Executable second) {
        Iterator<E> values = witness.inputs().values().iterator();
        Map<String, E> byVariable = new HashMap<>();
        first.inputs().forEach(input -> byVariable.put(input.variable(), values.next()));
        Map<String, E> named = new LinkedHashMap<>();
        for (Input input : second.inputs()) {
            named.put(input.name(), byVariable.computeIfAbsent(input.variable(), further -> values.next()));
        }
        return new Witness<>(witness.meadow(), named);
    }

    /** As in "in Z/2 at x0 = 1". */
    public static String describe(Witness<?> witness) {
        String point = witness.formatted().entrySet().stream()
                .map(input -> input.getKey() + " = " + input.getValue())
                .collect(Collectors.joining(", "));
        return "in " + witness.meadow().name() + (point.isEmpty() ? "" : " at " + point);
    }
}
