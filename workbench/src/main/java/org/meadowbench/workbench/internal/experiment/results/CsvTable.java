package org.meadowbench.workbench.internal.experiment.results;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.internal.experiment.plan.Cell;
import org.meadowbench.workbench.internal.experiment.plan.Fields;

/** The file {@code results.csv}: a row for each answer. It must see every outcome once before it can write any. */
public final class CsvTable {
    private static final List<String> LEADING = List.of("step", "case", "command", "subject");
    private static final List<String> JUDGING = List.of("status", "expectation", "unmet");
    private static final Pattern FORMULA = Pattern.compile("(?s)[=+\\-@\t\r].*");
    private static final Pattern NUMBERS = Pattern.compile("[-0-9./, ]+");

    private final Set<String> options = new LinkedHashSet<>();
    private final Set<String> fields = new LinkedHashSet<>();

    public void survey(Outcome outcome) {
        options.addAll(outcome.cell().options().keySet());
        outcome.response()
                .answers()
                .forEach(answer -> fields.addAll(outcome.fields(answer).keySet()));
    }

    public void write(Writer writer, Iterable<Outcome> outcomes) throws IOException {
        CSVPrinter printer = new CSVPrinter(writer, CSVFormat.RFC4180);
        List<String> header = new ArrayList<>(LEADING);
        options.forEach(option -> header.add("option." + option));
        header.addAll(JUDGING);
        fields.forEach(field -> header.add(header.contains(field) ? "field." + field : field));
        printer.printRecord(header);
        for (Outcome outcome : outcomes) {
            for (Outcome single : outcome.byAnswer()) {
                printer.printRecord(row(single).stream().map(CsvTable::inert).toList());
            }
        }
    }

    private List<String> row(Outcome outcome) {
        Answer answer = outcome.response().answers().get(0);
        Cell cell = outcome.cell();
        List<String> row = new ArrayList<>(List.of(
                cell.step().name(),
                cell.matrix().name(),
                cell.step().command().name(),
                String.join(" vs ", cell.labels())));
        Map<String, String> given = cell.options();
        options.forEach(option -> row.add(given.getOrDefault(option, "")));
        row.add(Fields.word(answer.status()));
        row.add(outcome.judgement());
        row.add(outcome.unmet().stream().map(Outcome.Unmet::describe).collect(Collectors.joining("; ")));
        Map<String, Object> found = outcome.fields(answer);
        fields.forEach(field -> row.add(Fields.text(found.getOrDefault(field, ""))));
        return row;
    }

    // A spreadsheet would work out a cell that starts like a formula.
    private static String inert(String text) {
        return FORMULA.matcher(text).matches() && !NUMBERS.matcher(text).matches() ? "'" + text : text;
    }
}
