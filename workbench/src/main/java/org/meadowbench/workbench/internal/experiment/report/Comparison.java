package org.meadowbench.workbench.internal.experiment.report;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.internal.experiment.plan.Cell;
import org.meadowbench.workbench.internal.experiment.plan.Fields;
import org.meadowbench.workbench.internal.experiment.plan.Step;
import org.meadowbench.workbench.internal.experiment.results.Folder;
import org.meadowbench.workbench.internal.experiment.results.Outcome;
import org.meadowbench.workbench.internal.task.Command;

/** One field of a step's answers, with a row for each subject and a column for each choice of options. */
public final class Comparison {
    /** What any step is compared by in the report, where its answers have these fields. */
    private static final List<String> USUAL = List.of("length", "multiplications", "inversions", "registers");

    private static final int MOST_ROWS = 1_000;
    private static final int MOST_SERIES = 64;

    private final String field;
    private final boolean asked;
    private final List<String> series = new ArrayList<>();
    private final Map<String, Map<String, String>> rows = new LinkedHashMap<>();
    private boolean found;
    private boolean cut;
    private boolean onlyFiles = true;

    private Comparison(String field, boolean asked) {
        this.asked = asked;
        this.field = field;
    }

    public static List<Comparison> of(Step step) {
        return Stream.concat(step.compared().stream(), USUAL.stream())
                .distinct()
                .map(field -> new Comparison(field, step.compared().contains(field)))
                .toList();
    }

    /** Whether the file asks for it. */
    public boolean isAsked() {
        return asked;
    }

    public void add(Outcome outcome) {
        Cell cell = outcome.cell();
        onlyFiles &= cell.step().command().subjects() == Command.Subjects.PROGRAMS
                && !cell.subjects().get(0).isInline();
        String column = cell.series().isEmpty() ? "default" : cell.series();
        if (!series.contains(column) && series.size() < MOST_SERIES) {
            series.add(column);
        }
        for (Answer answer : outcome.response().answers()) {
            String row = String.join(" vs ", cell.labels())
                    + (outcome.response().answers().size() > 1
                            ? " " + answer.field("name").orElse("")
                            : "")
                    + cell.input().map(input -> " at " + input).orElse("");
            if (!series.contains(column) || (rows.size() == MOST_ROWS && !rows.containsKey(row))) {
                cut = true;
                continue;
            }
            Optional<String> value = Optional.ofNullable(outcome.fields(answer).get(field))
                    .map(Fields::text)
                    .or(() -> Fields.find(answer, field));
            found |= value.isPresent();
            rows.computeIfAbsent(row, unused -> new HashMap<>())
                    .put(column, value.orElse("(" + Fields.word(answer.status()) + ")"));
        }
    }

    /** Whether there is anything to compare: some answer has the field, and some subject is in several columns. */
    public boolean isTelling() {
        return found && rows.values().stream().anyMatch(row -> row.size() > 1);
    }

    Map<String, Object> data() {
        List<List<String>> body = table().subList(1, rows.size() + 1);
        return new TreeMap<>(Map.of("field", field, "series", series, "rows", body, "means", means(), "cut", cut));
    }

    /** As a Markdown table, which also reads well as plain text. */
    public String text() {
        List<List<String>> table = table().stream()
                .map(row -> row.stream()
                        .map(cell -> cell.replaceAll("\\p{Cc}", " ").replace("|", "\\|"))
                        .toList())
                .collect(Collectors.toCollection(ArrayList::new));
        int[] widths = IntStream.rangeClosed(0, series.size())
                .map(column ->
                        table.stream().mapToInt(row -> row.get(column).length()).reduce(3, Math::max))
                .toArray();
        table.add(
                1,
                IntStream.range(0, widths.length)
                        .mapToObj(column -> "-".repeat(widths[column] - 1) + (column == 0 ? "-" : ":"))
                        .toList());
        return table.stream()
                        .map(row -> IntStream.range(0, widths.length)
                                .mapToObj(column -> String.format(
                                        "%" + (column == 0 ? "-" : "") + widths[column] + "s", row.get(column)))
                                .collect(Collectors.joining(" | ", "| ", " |")))
                        .collect(Collectors.joining("\n"))
                + (cut ? "\nThe rest is in " + Folder.TABLE + "." : "");
    }

    private List<List<String>> table() {
        List<List<String>> table = new ArrayList<>(List.of(prepend(field, series)));
        int folder = sharedFolder().length();
        rows.forEach((label, row) -> table.add(prepend(
                label.substring(folder),
                series.stream().map(column -> row.getOrDefault(column, "")).toList())));
        if (!means().isEmpty()) {
            table.add(means());
        }
        return table;
    }

    /** The folder that starts every row's label, and so tells none from another. */
    private String sharedFolder() {
        String shared =
                onlyFiles ? rows.keySet().stream().reduce(Strings::commonPrefix).orElse("") : "";
        String path = shared.replaceFirst("(?s) .*", "");
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** The geometric means over the rows that have a positive count in every column; empty where there are none. */
    private List<String> means() {
        List<Map<String, String>> complete = rows.values().stream()
                .filter(row -> series.stream()
                        .allMatch(column -> row.getOrDefault(column, "").matches("[1-9][0-9]{0,17}")))
                .toList();
        if (complete.size() < 2) {
            return List.of();
        }
        List<String> means = series.stream()
                .map(column -> complete.stream()
                        .mapToDouble(row -> StrictMath.log(Double.parseDouble(row.getOrDefault(column, "1"))))
                        .sum())
                .map(sum -> String.format(Locale.ROOT, "%.1f", StrictMath.exp(sum / complete.size())))
                .toList();
        return prepend("geometric mean of " + complete.size(), means);
    }

    private static List<String> prepend(String first, List<String> rest) {
        return Stream.concat(Stream.of(first), rest.stream()).toList();
    }
}
