package org.meadowbench.workbench.internal.experiment.work;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.internal.experiment.plan.Fields;

/** Leaves out the parts of an answer that are so long that keeping them could cost the whole experiment its memory. */
final class Clipping {
    private static final int LONGEST = 4_000_000;

    private Clipping() {}

    static Answer clip(Answer answer) {
        List<String> omitted = answer.fields().entrySet().stream()
                .filter(field -> size(field.getValue()) > LONGEST)
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(ArrayList::new));
        boolean keepsText = answer.text().length() <= LONGEST;
        if (omitted.isEmpty() && keepsText) {
            return answer;
        }
        Map<String, Object> fields = new LinkedHashMap<>(answer.fields());
        omitted.forEach(fields::remove);
        if (!keepsText) {
            omitted.add("text");
        }
        fields.put(Fields.OMITTED, omitted);
        List<String> notes = new ArrayList<>(answer.notes());
        notes.add("too long to keep: " + String.join(", ", omitted) + "; the command by itself prints all");
        return new Answer(answer.status(), fields, keepsText ? answer.text() : "", notes);
    }

    private static long size(Object value) {
        if (value instanceof Map<?, ?> map) {
            return size(map.values());
        }
        return value instanceof Collection<?> parts
                ? parts.stream().mapToLong(Clipping::size).sum()
                : value.toString().length();
    }
}
