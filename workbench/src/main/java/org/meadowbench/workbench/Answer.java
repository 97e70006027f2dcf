package org.meadowbench.workbench;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The answer to one question, the same from a command, an experiment step and a library call.
 *
 * @param fields what {@code --json} prints: strings, numbers, booleans, and lists and maps of these
 * @param text what the command prints as its result, without a last line end; empty where it has none
 * @param notes what the command prints beside the result, error messages included
 */
public record Answer(Status status, Map<String, Object> fields, String text, List<String> notes) {
    public Answer {
        fields = Collections.unmodifiableMap(new LinkedHashMap<>(fields));
        notes = List.copyOf(notes);
    }

    /** A field, such as {@code verdict} or {@code program}, as text. */
    public Optional<String> field(String name) {
        return Optional.ofNullable(fields.get(name)).map(String::valueOf);
    }
}
