package org.meadowbench.workbench.internal.experiment.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.common.Limit;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.Engine;
import org.meadowbench.workbench.internal.experiment.plan.Operand;
import org.meadowbench.workbench.internal.experiment.plan.Plan;
import org.meadowbench.workbench.internal.task.Request;
import org.meadowbench.workbench.internal.tasks.Programs;

/** The programs of an experiment for its report, with a picture of each thread that is small enough to read. */
public final class Gallery {
    private static final int MOST_PROGRAMS = 200;
    private static final int MOST_PICTURES = 40;
    private static final int MOST_STATES = 60;
    private static final int LONGEST_TEXT = 4_000;
    private static final Map<String, List<String>> LIMITS =
            Map.of(Limit.INSTRUCTIONS.key(), List.of("100000"), "timeout", List.of("20"));

    private Gallery() {}

    public static List<Map<String, Object>> of(Plan plan, Engine engine) {
        List<Map<String, Object>> entries = new ArrayList<>();
        int pictures = plan.pictures() ? 0 : MOST_PICTURES;
        for (Operand program : plan.programs().stream().limit(MOST_PROGRAMS).toList()) {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("label", program.label());
            entry.put("text", Rows.shortened(program.source().text().stripTrailing(), LONGEST_TEXT));
            if (pictures < MOST_PICTURES && !isBareTerm(program)) {
                Optional<String> picture = thread(program, Map.of(), engine)
                        .flatMap(answer -> answer.field("states"))
                        .filter(states -> Long.parseLong(states) <= MOST_STATES)
                        .flatMap(states -> thread(program, Map.of("to", List.of("svg")), engine))
                        .map(Answer::text);
                picture.ifPresent(svg -> entry.put("picture", svg));
                pictures += picture.isPresent() ? 1 : 0;
            }
            if (entry.containsKey("picture") || !program.label().equals(entry.get("text"))) {
                entries.add(entry);
            }
        }
        return entries;
    }

    // The command thread would take a term such as max(x, y) for the name of an action.
    private static boolean isBareTerm(Operand program) {
        String text = program.source().text();
        return program.isInline()
                && program.reading().isEmpty()
                && !text.contains(";")
                && Programs.recognise(text).equals("term");
    }

    /** Empty where the program is bad or large, or nothing installed draws it: a report does without the picture. */
    private static Optional<Answer> thread(Operand program, Map<String, List<String>> more, Engine engine) {
        Map<String, List<String>> options = new HashMap<>(LIMITS);
        options.putAll(more);
        program.reading().forEach((option, value) -> options.put(option, List.of(value)));
        List<Answer> answers = new ArrayList<>();
        engine.ask(new Request("thread", List.of(program.subject()), options), answers::add);
        return Optional.of(answers.get(0)).filter(answer -> answers.size() == 1 && answer.status() == Status.YES);
    }
}
