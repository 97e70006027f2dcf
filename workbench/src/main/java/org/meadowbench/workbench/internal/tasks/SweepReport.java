package org.meadowbench.workbench.internal.tasks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.meadowbench.common.internal.Text;
import org.meadowbench.pga.machine.sweep.Tally;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.task.Reply;

/** The answer of a sweep, which can also be put together from the answers of its parts. */
public final class SweepReport {
    /** A witness: its fields, and the lines that show and replay it. */
    record Finding(Object fields, List<String> lines) {}

    private final String title;
    private final String meadow;
    private final boolean comparing;
    private final Tally tally;
    private final Optional<Finding> finding;

    SweepReport(String title, String meadow, boolean comparing, Tally tally, Optional<Finding> finding) {
        this.title = title;
        this.meadow = meadow;
        this.comparing = comparing;
        this.tally = tally;
        this.finding = finding;
    }

    /** The answer for one program from those of its parts 1/N to N/N, in that order. */
    public static Answer merge(List<Answer> parts) {
        Optional<Answer> failed =
                parts.stream().filter(part -> part.field("points").isEmpty()).findFirst();
        if (failed.isPresent()) {
            return failed.get();
        }
        Answer first = parts.get(0);
        Tally tally = parts.stream().map(SweepReport::tally).reduce(Tally.NONE, Tally::merge);
        Optional<Finding> finding = parts.stream()
                .flatMap(part -> Stream.ofNullable(part.fields().get("witness"))
                        .map(witness ->
                                new Finding(witness, part.text().lines().skip(1).toList())))
                .findFirst();
        boolean comparing = first.field("mismatches").isPresent();
        Answer whole = new SweepReport("", first.field("meadow").orElse(""), comparing, tally, finding).answer();
        Map<String, Object> fields = new LinkedHashMap<>(first.fields());
        fields.putAll(whole.fields());
        return new Answer(whole.status(), fields, whole.text(), whole.notes());
    }

    Answer answer() {
        Status found = finding.isPresent() ? Status.NO : Status.YES;
        Reply reply = new Reply(tally.reason().isEmpty() ? found : Status.UNKNOWN)
                .field("meadow", meadow)
                .field("points", tally.points())
                .field("terminated", tally.terminated())
                .field("deadlock", tally.deadlock())
                .field("diverges", tally.diverges())
                .field("unknown", tally.unknown())
                .field("zeros", tally.zeros())
                .line(summary());
        if (comparing) {
            reply.field("mismatches", tally.mismatches());
        }
        finding.ifPresent(witness -> reply.field("witness", witness.fields()).line(String.join("\n", witness.lines())));
        if (!tally.reason().isEmpty()) {
            reply.field("reason", tally.reason()).note("the counts are incomplete: " + tally.reason());
        }
        return reply.answer();
    }

    private String summary() {
        return (title.isEmpty() ? "" : title + ": ")
                + Text.count(tally.points(), "point") + " of " + meadow + ": "
                + tally.terminated() + " terminated (" + tally.zeros() + " with result 0), "
                + tally.deadlock() + " deadlock, "
                + tally.diverges() + " diverges"
                + (tally.unknown() > 0 ? ", " + tally.unknown() + " unknown" : "")
                + (comparing
                        ? "; " + tally.mismatches() + (tally.mismatches() == 1 ? " mismatch" : " mismatches")
                        : "");
    }

    private static Tally tally(Answer part) {
        ToLongFunction<String> count = name -> Long.parseLong(part.field(name).orElse("0"));
        return new Tally(
                count.applyAsLong("points"),
                count.applyAsLong("terminated"),
                count.applyAsLong("deadlock"),
                count.applyAsLong("diverges"),
                count.applyAsLong("unknown"),
                count.applyAsLong("zeros"),
                count.applyAsLong("mismatches"),
                Optional.empty(),
                part.field("reason").orElse(""));
    }
}
