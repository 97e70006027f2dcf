package org.meadowbench.pga.machine.internal;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names in an {@code .mdw} program that is being written: its inputs, and new ones that clash with nothing. */
final class MdwNames {
    private final Set<String> taken;
    private final Map<String, String> inputs = new LinkedHashMap<>();

    MdwNames(List<String> inputNames) {
        this.taken = new HashSet<>(inputNames);
        for (String name : inputNames) {
            // A term may call a variable 'input' or 'if'; a program may not.
            inputs.put(name, MdwParser.KEYWORDS.contains(name) ? fresh(name) : name);
        }
    }

    /** The line that lists the inputs; empty where there are none. */
    String header() {
        return inputs.isEmpty() ? "" : "input " + String.join(", ", inputs.values()) + ";\n";
    }

    String input(String name) {
        return inputs.getOrDefault(name, name);
    }

    String fresh(String wish) {
        String name = wish;
        while (!taken.add(name)) {
            name += "_";
        }
        return name;
    }
}
