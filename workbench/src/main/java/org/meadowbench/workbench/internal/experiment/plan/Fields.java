package org.meadowbench.workbench.internal.experiment.plan;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;

/** An answer as flat text, for conditions and tables. */
public final class Fields {
    /** The field that lists the parts of an answer that were too long to keep. */
    public static final String OMITTED = "omitted";

    private Fields() {}

    /** The word for a status in experiment files and results. */
    public static String word(Status status) {
        return status.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Status status(String word) {
        return Status.valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** The field at a path such as {@code witness.inputs.x0}; {@code status} and {@code text} count as fields. */
    public static Optional<String> find(Answer answer, String path) {
        if (path.equals(Expectation.STATUS)) {
            return Optional.of(word(answer.status()));
        }
        if (path.equals(Expectation.TEXT)) {
            boolean omitted = answer.fields().get(OMITTED) instanceof List<?> parts && parts.contains(path);
            return omitted ? Optional.empty() : Optional.of(answer.text());
        }
        Object value = answer.fields();
        for (String part : path.split("\\.", -1)) {
            value = value instanceof Map<?, ?> map ? map.get(part) : null;
        }
        return Optional.ofNullable(value).map(Fields::text);
    }

    /** Any value on one line, unless it has lines of its own. A witness reads {@code Z/2: x0 = 1}. */
    public static String text(Object value) {
        if (value instanceof List<?> list) {
            String separator = list.stream().anyMatch(Map.class::isInstance) ? "; " : ", ";
            return list.stream().map(Fields::text).collect(Collectors.joining(separator));
        }
        if (!(value instanceof Map<?, ?> map)) {
            return value.toString();
        }
        if (map.get("meadow") instanceof String meadow && map.get("inputs") instanceof Map<?, ?> inputs) {
            return inputs.isEmpty() ? meadow : meadow + ": " + text(inputs);
        }
        return map.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + text(entry.getValue()))
                .collect(Collectors.joining(", "));
    }
}
