package org.meadowbench.workbench.internal.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.internal.Text;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.experiment.plan.Step;
import org.meadowbench.workbench.internal.experiment.report.Comparison;
import org.meadowbench.workbench.internal.experiment.results.Folder;
import org.meadowbench.workbench.internal.experiment.results.Outcome;
import org.meadowbench.workbench.internal.experiment.results.Tally;
import org.meadowbench.workbench.internal.task.Reply;

/** The answer of a whole experiment: a line for each step, and the cells that count against it. */
final class Summary {
    private static final int MOST_COMPLAINTS = 20;

    private final Tally tally = new Tally();
    private final List<String> lines = new ArrayList<>();
    private final List<Map<String, Object>> steps = new ArrayList<>();
    private final List<String> complaints = new ArrayList<>();
    private long counting;

    void add(Outcome outcome) {
        tally.add(outcome);
        if (outcome.verdict() == Status.YES || ++counting > MOST_COMPLAINTS) {
            return;
        }
        String cell = outcome.cell().describe();
        outcome.unmet().stream()
                .limit(MOST_COMPLAINTS)
                .forEach(unmet ->
                        complaints.add(unmet.condition().place().location() + ": " + cell + ": " + unmet.describe()));
        if (outcome.unmet().isEmpty()) {
            outcome.response().answers().stream()
                    .flatMap(answer -> answer.field("error").stream())
                    .findFirst()
                    .ifPresent(error -> complaints.add(cell + ": " + error));
        }
    }

    void add(Step step, Tally own, List<Comparison> comparisons) {
        lines.add(step.name() + ": " + own.describe());
        comparisons.forEach(comparison -> lines.add("\n" + comparison.text() + "\n"));
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("step", step.name()));
        fields.putAll(own.fields());
        steps.add(fields);
    }

    Tally tally() {
        return tally;
    }

    Answer answer(long kept, Folder folder) {
        String report = folder.file(Folder.REPORT).toString();
        Reply reply = new Reply(tally.verdict())
                .fields(tally.fields())
                .field("kept", kept)
                .field("steps", steps)
                .field("report", report)
                .line(String.join("\n", lines) + "\nin all: " + tally.describe())
                .line("report: " + report);
        if (kept > 0) {
            reply.note(Text.count(kept, "cell") + " kept from an earlier run");
        }
        complaints.forEach(reply::note);
        if (counting > MOST_COMPLAINTS) {
            reply.note("... and " + Text.count(counting - MOST_COMPLAINTS, "more cell") + "; see the report");
        }
        return reply.answer();
    }
}
