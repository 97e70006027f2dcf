package org.meadowbench.cli;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meadowbench.common.Source;

/** The programs that were given names in the interactive shell. */
final class Definitions {
    private final Map<String, Source> programs = new TreeMap<>();

    void define(String name, Source program) {
        programs.put(name, program);
    }

    Optional<Source> find(String name) {
        return Optional.ofNullable(programs.get(name))
                .or(() -> all().stream()
                        .filter(program -> program.name().equals(name))
                        .findFirst());
    }

    Collection<Source> all() {
        return programs.values();
    }

    Collection<String> names() {
        return programs.keySet();
    }
}
