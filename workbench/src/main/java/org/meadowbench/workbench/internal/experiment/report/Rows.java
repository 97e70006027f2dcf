package org.meadowbench.workbench.internal.experiment.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;
import org.meadowbench.workbench.internal.experiment.plan.Cell;
import org.meadowbench.workbench.internal.experiment.plan.Fields;
import org.meadowbench.workbench.internal.experiment.plan.Operand;
import org.meadowbench.workbench.internal.experiment.results.Outcome;

/**
 * The table of one step in the report. A row is a mark (1 where it counts against the exit status), its details, and
 * its cells in the order in which the columns first came up.
 */
final class Rows {
    private static final int LONGEST_CELL = 100;
    private static final int MOST_EXPLAINED = 1_000;
    private static final List<String> NEVER_LEFT_OUT = List.of("value", "witness", "reason", "error");
    private static final int LONGEST_DETAIL = 20_000;
    private static final int LONGEST_PICTURE = 500_000;

    /** What a report may still hold, so that a browser can open it whatever the experiment's size. */
    static final class Allowance {
        private long ordinaryRows = 100_000;
        private long notableRows = 20_000;
        private long ordinaryDetail = 4L << 20;
        private long notableDetail = 4L << 20;

        private boolean takeRow(boolean notable) {
            return (notable && --notableRows >= 0) || --ordinaryRows >= 0;
        }

        private boolean takeDetail(boolean notable, int characters) {
            if (notable && characters <= notableDetail) {
                notableDetail -= characters;
                return true;
            }
            ordinaryDetail -= characters;
            return ordinaryDetail >= 0;
        }
    }

    private final Allowance allowance;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final boolean explains;
    private long omitted;

    Rows(Allowance allowance, long cells) {
        this.explains = cells <= MOST_EXPLAINED;
        this.allowance = allowance;
    }

    List<List<Object>> of(Outcome whole) {
        List<List<Object>> rows = new ArrayList<>();
        for (Outcome outcome : whole.byAnswer()) {
            Answer answer = outcome.response().answers().get(0);
            boolean counts = outcome.verdict() != Status.YES;
            boolean notable = counts || answer.fields().containsKey("witness");
            if (allowance.takeRow(notable)) {
                List<Object> row = new ArrayList<>(List.of(counts ? 1 : 0, detail(outcome, answer, notable)));
                cells(outcome, answer).forEach((column, text) -> put(row, column, text));
                rows.add(row);
            } else {
                omitted++;
            }
        }
        return rows;
    }

    List<String> columns() {
        return List.copyOf(columns.keySet());
    }

    long omitted() {
        return omitted;
    }

    static String shortened(String text, int longest) {
        return text.length() <= longest ? text : text.substring(0, text.offsetByCodePoints(longest, -1)) + "\u2026";
    }

    private Map<String, String> cells(Outcome outcome, Answer answer) {
        Map<String, String> cells = new LinkedHashMap<>();
        cells.put("case", outcome.cell().matrix().name());
        cells.put("subject", String.join(" vs ", outcome.cell().labels()));
        outcome.cell().options().forEach((option, value) -> cells.put("--" + option, value));
        cells.put("status", Fields.word(answer.status()));
        cells.put("expectation", outcome.judgement());
        outcome.fields(answer).forEach((field, value) -> {
            String text = Fields.text(value);
            // A whole program or picture is among the details.
            if ((text.length() <= LONGEST_CELL || NEVER_LEFT_OUT.contains(field))
                    && !repeatsCell(field, outcome.cell())) {
                cells.putIfAbsent(field, text);
            }
        });
        if (explains) {
            cells.put("expected", String.join("; ", outcome.expected()));
        }
        return cells;
    }

    private static boolean repeatsCell(String field, Cell cell) {
        return switch (field) {
            case "inputs" -> cell.input().isPresent();
            case "claim" -> true;
            case "line" -> cell.subjects().stream().allMatch(Operand::isInline);
            default -> false;
        };
    }

    private void put(List<Object> row, String column, String text) {
        if (!text.isEmpty()) {
            columns.putIfAbsent(column, columns.size());
            int place = 2 + columns.getOrDefault(column, 0);
            row.addAll(Collections.nCopies(Math.max(0, place + 1 - row.size()), ""));
            row.set(place, shortened(text.replace('\n', ' '), LONGEST_CELL));
        }
    }

    /** What the command would have printed, unless the row's cells say it all. */
    private String detail(Outcome outcome, Answer answer, boolean notable) {
        List<String> lines = new ArrayList<>();
        outcome.unmet().forEach(unmet -> lines.add(unmet.describe()));
        if (answer.text().length() > LONGEST_CELL
                || answer.field("value").filter(answer.text()::equals).isEmpty()) {
            lines.add(answer.text());
        }
        lines.addAll(answer.notes());
        String whole = String.join("\n", lines).strip();
        boolean picture = answer.text().matches("(?s)(<\\?xml[^>]*>\\s*)?<svg.*");
        String text = picture && outcome.unmet().isEmpty() && answer.text().length() <= LONGEST_PICTURE
                ? answer.text()
                : shortened(whole, LONGEST_DETAIL);
        return allowance.takeDetail(notable, text.length()) ? text : "";
    }
}
