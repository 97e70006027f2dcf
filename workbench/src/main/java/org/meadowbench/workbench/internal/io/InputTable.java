package org.meadowbench.workbench.internal.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.FileErrors;
import org.meadowbench.common.internal.Text;

/**
 * A CSV file of inputs as people save it, read a row at a time in constant memory. Columns are found by a header that
 * names the inputs, and otherwise taken in order.
 */
public final class InputTable implements AutoCloseable {
    private static final int ROWS_SAMPLED = 1_000;

    private final String name;
    private final List<String> inputs;
    private final TableLayout layout;
    private final CellSpelling spelling;
    private final CSVParser parser;
    private final Iterator<CSVRecord> records;

    private InputTable(String name, InputStream stream, List<String> inputs, Predicate<String> isElement)
            throws IOException {
        TableText text = TableText.of(stream);
        Source sample = Source.of(name, text.sample());
        this.name = name;
        this.inputs = inputs;
        this.layout = TableLayout.of(sample, inputs, cell -> CellSpelling.looksNumeric(cell) || isElement.test(cell));
        this.spelling = new CellSpelling(
                layout.separator(),
                TableLayout.rows(sample, layout.separator(), ROWS_SAMPLED).stream()
                        .skip(layout.skipped())
                        .flatMap(row -> layout.columns().stream()
                                .filter(column -> column < row.size())
                                .map(row::get))
                        .toList());
        this.parser = CSVParser.parse(text.all(), TableLayout.format(layout.separator()));
        this.records = parser.iterator();
    }

    /**
     * Opens a table for a program with these inputs.
     *
     * @param isElement tells a first row of values from a title or a header
     */
    public static InputTable open(Path file, List<String> inputs, Predicate<String> isElement) {
        try {
            InputStream stream = Files.newInputStream(file);
            try {
                return new InputTable(file.toString(), stream, inputs, isElement);
            } catch (IOException | RuntimeException e) {
                stream.close();
                throw e;
            }
        } catch (IOException e) {
            throw FileErrors.unreadable(file, e);
        }
    }

    /** The same for a table that has been read already. */
    public static InputTable open(Source table, List<String> inputs, Predicate<String> isElement) {
        try {
            byte[] bytes = table.text().getBytes(StandardCharsets.UTF_8);
            return new InputTable(table.name(), new ByteArrayInputStream(bytes), inputs, isElement);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** What the user should know about how the table was read. */
    public Optional<String> remark() {
        return layout.named() || layout.header().isEmpty() || inputs.isEmpty()
                ? Optional.empty()
                : Optional.of(name + ": " + Text.quote(String.join(", ", layout.header()))
                        + " names no input, so the columns are taken in order as " + String.join(", ", inputs));
    }

    /** The next row that is not empty. Throws where the quotes are broken, after which no row can be found. */
    public Optional<Row> next() {
        long line = parser.getCurrentLineNumber() + 1;
        try {
            for (; records.hasNext(); line = parser.getCurrentLineNumber() + 1) {
                CSVRecord record = records.next();
                List<String> cells = TableLayout.cells(record);
                if (record.getRecordNumber() > layout.skipped() && !cells.isEmpty()) {
                    return Optional.of(new Row(line, cells));
                }
            }
            return Optional.empty();
        } catch (UncheckedIOException e) {
            throw new InputException(name + ":" + line + ":1: the table cannot be read from here on: "
                    + Objects.requireNonNullElse(e.getCause(), e).getMessage());
        }
    }

    @Override
    public void close() {
        try {
            parser.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One row, not yet checked, so that a bad one costs the others nothing. */
    public final class Row {
        private final long line;
        private final List<String> cells;

        private Row(long line, List<String> cells) {
            this.line = line;
            this.cells = cells;
        }

        public long line() {
            return line;
        }

        /** The values in the order of the inputs; an error, the reader's included, points at its cell. */
        public <T> List<T> values(Function<String, T> reader) {
            int width = layout.named() ? layout.header().size() : inputs.size();
            if (cells.size() > width && !inputs.isEmpty()) {
                throw placed(width, tooWide(width));
            }
            List<T> values = new ArrayList<>(inputs.size());
            for (int input = 0; input < inputs.size(); input++) {
                int column = layout.columns().get(input);
                try {
                    if (column >= cells.size() || cells.get(column).isEmpty()) {
                        throw new InputException("this row has no value for " + Text.quote(inputs.get(input)));
                    }
                    values.add(reader.apply(spelling.plain(cells.get(column))));
                } catch (InputException e) {
                    throw placed(column, e);
                }
            }
            return values;
        }

        private InputException tooWide(int width) {
            String problem = "this row has " + cells.size() + " cells, but "
                    + (layout.named() ? "the header has " + width : "the program has " + Text.count(width, "input"));
            return new InputException(problem)
                    .suggesting(
                            (layout.separator() == ',' ? "A decimal comma, as in 1,5, splits a cell: write 1.5. " : "")
                                    + "To pass over other columns, name each in a header: " + String.join(", ", inputs)
                                    + ".");
        }

        private InputException placed(int column, InputException error) {
            int offset = cells.stream()
                    .limit(column)
                    .mapToInt(cell -> cell.length() + 1)
                    .sum();
            String row = String.join(String.valueOf(layout.separator()), cells).replace('\n', ' ');
            return error.at(Source.ofLines(name, row, (int) Math.min(line, Integer.MAX_VALUE))
                    .location(offset));
        }
    }
}
