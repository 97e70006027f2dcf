package org.meadowbench.plugins.notations;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.common.Location;
import org.meadowbench.common.Source;

/** Where each action first stands in a source, for errors that are found after reading it. */
final class Places {
    private final Source source;
    private final Map<String, Integer> offsets = new HashMap<>();

    Places(Source source) {
        this.source = source;
    }

    void note(String action, int offset) {
        offsets.putIfAbsent(action, offset);
    }

    Optional<Location> find(String action) {
        return Optional.ofNullable(offsets.get(action)).map(source::location);
    }
}
