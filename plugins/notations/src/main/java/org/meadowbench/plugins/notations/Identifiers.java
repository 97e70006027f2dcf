package org.meadowbench.plugins.notations;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Gives foreign names, such as {@code t*} and {@code 2d}, distinct names that a term can hold. */
final class Identifiers {
    private Identifiers() {}

    /** From each name to its new one, in order. A name that needs no change keeps it. */
    static Map<String, String> of(Collection<String> names) {
        Set<String> taken = new HashSet<>(names);
        Map<String, String> renamed = new LinkedHashMap<>();
        for (String name : names) {
            String base = name.replaceAll("[^\\p{L}0-9_]", "_").replaceFirst("^(?=[0-9])", "_");
            String identifier = base;
            for (int suffix = 2; !base.equals(name) && !taken.add(identifier); suffix++) {
                identifier = base + suffix;
            }
            renamed.put(name, identifier);
        }
        return renamed;
    }
}
