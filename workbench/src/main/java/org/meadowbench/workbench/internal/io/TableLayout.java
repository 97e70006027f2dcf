package org.meadowbench.workbench.internal.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.common.internal.Typography;

/**
 * Where a table keeps each input, as worked out from its first rows.
 *
 * @param skipped the number of rows above the first row of values
 * @param header the cells of the row that names the columns; empty where there is none
 * @param columns for each input, its column
 * @param named whether the header names the inputs, as opposed to their being taken by position
 */
record TableLayout(char separator, int skipped, List<String> header, List<Integer> columns, boolean named) {
    private static final String SEPARATORS = ";\t|,";
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("\"?sep=(.)\"?\\R");
    private static final int ROWS_SEARCHED = 40;

    static TableLayout of(Source sample, List<String> inputs, Predicate<String> isValue) {
        Matcher declared = DECLARED_SEPARATOR.matcher(sample.text());
        String separators = declared.lookingAt() ? declared.group(1) : SEPARATORS;
        // The comma is tried first: a header of one cell says nothing for any other separator.
        for (int i = separators.length() - 1; i >= 0; i--) {
            char separator = separators.charAt(i);
            Optional<TableLayout> named = withHeader(sample, separator, inputs, isValue);
            if (named.isPresent()) {
                return named.get();
            }
        }
        return byPosition(sample, likeliest(sample, separators, isValue), inputs, isValue);
    }

    static CSVFormat format(char separator) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(separator != '\t')
                .get();
    }

    /** The cells in plain characters, without the empty ones at the end; none for a comment. */
    static List<String> cells(CSVRecord row) {
        List<String> cells = new ArrayList<>(row.size());
        row.forEach(cell -> cells.add(Typography.plain(cell).strip()));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        boolean comment = !cells.isEmpty()
                && (cells.get(0).startsWith("//") || cells.get(0).startsWith("# "));
        return comment ? List.of() : cells;
    }

    /** The rows of the sample, as far as they can be read with this separator. */
    static List<List<String>> rows(Source sample, char separator, int most) {
        List<List<String>> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(sample.text(), format(separator))) {
            parser.stream().limit(most).forEach(row -> rows.add(cells(row)));
            return rows;
        } catch (IOException | UncheckedIOException brokenQuotes) {
            return rows;
        }
    }

    private static Optional<TableLayout> withHeader(
            Source sample, char separator, List<String> inputs, Predicate<String> isValue) {
        List<List<String>> rows = rows(sample, separator, ROWS_SEARCHED);
        for (int index = 0; index < rows.size() && !inputs.isEmpty(); index++) {
            List<String> row = rows.get(index);
            List<Integer> columns = columns(row, inputs);
            if (!columns.contains(-1)) {
                refuseRepeats(sample, index, row, columns, inputs);
                return Optional.of(new TableLayout(separator, index + 1, row, columns, true));
            }
            if (row.size() >= inputs.size() && row.stream().allMatch(isValue)) {
                break;
            }
        }
        return Optional.empty();
    }

    private static List<Integer> columns(List<String> row, List<String> inputs) {
        List<Integer> named =
                inputs.stream().map(name -> column(row, name, inputs)).toList();
        boolean numberedIsClear = inputs.stream().noneMatch(name -> key(name).matches("x[0-9]+"));
        return named.contains(-1) && numberedIsClear && named.stream().allMatch(column -> column < 0)
                ? IntStream.range(0, inputs.size())
                        .mapToObj(index -> column(row, "x" + index, inputs))
                        .toList()
                : named;
    }

    private static int column(List<String> row, String name, List<String> inputs) {
        if (row.contains(name) || inputs.stream().anyMatch(other -> !other.equals(name) && alike(other, name))) {
            return row.indexOf(name);
        }
        return IntStream.range(0, row.size())
                .filter(index -> alike(row.get(index), name))
                .findFirst()
                .orElse(-1);
    }

    private static void refuseRepeats(
            Source sample, int index, List<String> row, List<Integer> columns, List<String> inputs) {
        for (int column : columns) {
            String name = row.get(column);
            Predicate<String> rival = inputs.contains(name) ? name::equals : cell -> alike(cell, name);
            if (row.stream().filter(rival).count() > 1) {
                throw error(sample, index, "two columns are named " + Text.quote(name));
            }
        }
    }

    private static char likeliest(Source sample, String separators, Predicate<String> isValue) {
        for (int i = 0; i < separators.length(); i++) {
            char separator = separators.charAt(i);
            if (rows(sample, separator, ROWS_SEARCHED).stream()
                    .anyMatch(row -> row.size() > 1 && row.stream().anyMatch(isValue))) {
                return separator;
            }
        }
        return separators.charAt(separators.length() - 1);
    }

    private static TableLayout byPosition(
            Source sample, char separator, List<String> inputs, Predicate<String> isValue) {
        List<List<String>> rows = rows(sample, separator, ROWS_SEARCHED);
        List<Integer> columns = IntStream.range(0, inputs.size()).boxed().toList();
        List<String> header = List.of();
        int first = 0;
        for (; first < rows.size() && rows.get(first).stream().noneMatch(isValue); first++) {
            List<String> row = rows.get(first);
            if (row.size() > 1 && columns(row, inputs).stream().anyMatch(column -> column >= 0)) {
                String missing = inputs.get(columns(row, inputs).indexOf(-1));
                throw error(sample, first, "no column is named " + Text.quote(missing))
                        .suggesting("The inputs are " + String.join(", ", inputs) + ".");
            }
            header = row.isEmpty() || row.get(0).startsWith("sep=") ? header : row;
        }
        return new TableLayout(separator, first, header, columns, false);
    }

    private static InputException error(Source sample, int row, String problem) {
        int offset = sample.text()
                .lines()
                .limit(row)
                .mapToInt(line -> line.length() + 1)
                .sum();
        return sample.error(offset, problem);
    }

    private static boolean alike(String left, String right) {
        return key(left).equals(key(right));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "");
    }
}
