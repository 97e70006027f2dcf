package org.meadowbench.workbench.internal.task;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A command with its subjects and options, not yet checked.
 *
 * @param options the values of each option by the name of its flag; {@code true} for a flag without a value
 * @param files for an option that names a file, that file's text where it is at hand already
 */
public record Request(
        String command, List<Subject> subjects, Map<String, List<String>> options, Map<String, Subject> files) {
    public Request {
        subjects = List.copyOf(subjects);
        options = Collections.unmodifiableMap(new LinkedHashMap<>(options));
        files = Map.copyOf(files);
    }

    public Request(String command, List<Subject> subjects, Map<String, List<String>> options) {
        this(command, subjects, options, Map.of());
    }
}
