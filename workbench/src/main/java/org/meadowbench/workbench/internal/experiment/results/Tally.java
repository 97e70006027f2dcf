package org.meadowbench.workbench.internal.experiment.results;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.experiment.plan.Fields;

/** How the cells of a step, or of a whole experiment, ended. */
public final class Tally {
    private final Map<Status, Long> statuses = new EnumMap<>(Status.class);
    private long cells;
    private long expected;
    private long unmet;
    private Status verdict = Status.YES;

    public void add(Outcome outcome) {
        cells++;
        statuses.merge(outcome.response().status(), 1L, Long::sum);
        expected += outcome.hasExpectation() ? 1 : 0;
        unmet += outcome.unmet().isEmpty() ? 0 : 1;
        verdict = verdict.worst(outcome.verdict());
    }

    public Status verdict() {
        return verdict;
    }

    public Map<String, Object> fields() {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("cells", cells);
        for (Status status : Status.values()) {
            fields.put(Fields.word(status), statuses.getOrDefault(status, 0L));
        }
        fields.put("met", expected - unmet);
        fields.put("unmet", unmet);
        return fields;
    }

    /** Such as {@code 12 cells (10 yes, 2 no), 12 of 12 expectations met}. */
    public String describe() {
        String counts = statuses.entrySet().stream()
                .map(entry -> entry.getValue() + " " + Fields.word(entry.getKey()))
                .collect(Collectors.joining(", "));
        String met =
                expected == 0 ? "" : ", " + (expected - unmet) + " of " + Text.count(expected, "expectation") + " met";
        return Text.count(cells, "cell") + " (" + counts + ")" + met;
    }
}
