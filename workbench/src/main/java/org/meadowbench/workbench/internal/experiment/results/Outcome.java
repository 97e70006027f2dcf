package org.meadowbench.workbench.internal.experiment.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.experiment.plan.Cell;
import org.meadowbench.workbench.internal.experiment.plan.Condition;
import org.meadowbench.workbench.internal.experiment.work.Response;
import org.meadowbench.workbench.internal.experiment.work.Wire;
import org.meadowbench.workbench.internal.io.Json;

/**
 * A cell with its answers, held against its expectation.
 *
 * @param timed whether the time taken belongs to the results
 */
public record Outcome(Cell cell, String key, Response response, List<Unmet> unmet, boolean timed) {
    /** A condition that the answer of this index did not meet, and what was found instead. */
    public record Unmet(int answer, Condition condition, String found) {
        public String describe() {
            return "expected " + condition.describe() + ", but " + found;
        }
    }

    /** Each answer as an outcome of its own, for a table that has a row for each. */
    public List<Outcome> byAnswer() {
        return IntStream.range(0, response.answers().size())
                .mapToObj(index -> new Outcome(
                        cell,
                        key,
                        new Response(List.of(response.answers().get(index)), response.millis()),
                        unmet.stream().filter(each -> each.answer() == index).toList(),
                        timed))
                .toList();
    }

    public boolean hasExpectation() {
        return !cell.matrix().expectation().conditions().isEmpty();
    }

    /**
     * What this cell adds to the exit status. Yes, no and unknown are findings unless an expectation says otherwise;
     * bad input and a fault count unless they are what was expected.
     */
    public Status verdict() {
        if (!unmet.isEmpty()) {
            return response.status().worst(Status.NO);
        }
        if (cell.matrix().expectation().coversErrors()) {
            return Status.YES;
        }
        return response.answers().stream()
                .map(Answer::status)
                .filter(status -> status == Status.BAD_INPUT || status == Status.FAULT)
                .reduce(Status.YES, Status::worst);
    }

    public List<String> expected() {
        return cell.matrix().expectation().conditions().stream()
                .map(Condition::describe)
                .toList();
    }

    /** The word for its expectation in tables; empty where it has none. */
    public String judgement() {
        return !hasExpectation() ? "" : unmet.isEmpty() ? "met" : "unmet";
    }

    /** The fields of one of its answers, without the path of its file, and with the time where that is wanted. */
    public Map<String, Object> fields(Answer answer) {
        Map<String, Object> fields = new LinkedHashMap<>(answer.fields());
        fields.keySet().removeAll(List.of("source", "sources"));
        if (timed) {
            fields.put("millis", response.millis());
        }
        return fields;
    }

    /** Its line of the results file. */
    public String line() {
        Map<String, Object> line = new LinkedHashMap<>();
        line.put("cell", key);
        line.put("step", cell.step().name());
        if (!cell.matrix().name().isEmpty()) {
            line.put("case", cell.matrix().name());
        }
        line.put("command", cell.step().command().name());
        line.put("subjects", cell.labels());
        line.put("options", cell.options());
        line.put("answers", Wire.answers(response));
        if (timed) {
            line.put("millis", response.millis());
        }
        if (hasExpectation()) {
            line.put("expected", expected());
            line.put("unmet", unmet.stream().map(Unmet::describe).toList());
        }
        return Json.line(line);
    }
}
