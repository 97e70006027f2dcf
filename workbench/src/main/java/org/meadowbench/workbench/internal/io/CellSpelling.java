package org.meadowbench.workbench.internal.io;

import java.util.List;
import java.util.regex.Pattern;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;

/** Undoes what spreadsheets do to numbers, and refuses a cell whose meaning would be a guess. */
final class CellSpelling {
    private static final String MONTH = "\\p{L}{3,9}\\.?";
    private static final Pattern DATE = Pattern.compile("(\\d{1,4}([-/.])\\d{1,2}\\2\\d{1,4}([ T]\\d.*)?)"
            + "|(\\d{1,2}\\.?[- /]" + MONTH + "([- /]\\d{2,4})?)|(" + MONTH + "[- /]\\d{1,4}(,? \\d{4})?)");
    private static final Pattern BRACKETED = Pattern.compile("\\([\\d.,/ ]++\\)");
    private static final Pattern POINT_DECIMAL = decimal("\\.", "[, '’]");
    private static final Pattern COMMA_DECIMAL = decimal(",", "[. '’]");

    /** The mark that this table is seen to put before decimals; a space where its first rows do not show it. */
    private final char mark;

    private final char separator;

    CellSpelling(char separator, List<String> sampleCells) {
        boolean points = sampleCells.stream().anyMatch(cell -> onlyAs(POINT_DECIMAL, COMMA_DECIMAL, cell));
        boolean commas = sampleCells.stream().anyMatch(cell -> onlyAs(COMMA_DECIMAL, POINT_DECIMAL, cell));
        this.mark = points == commas ? ' ' : points ? '.' : ',';
        this.separator = separator;
    }

    /** Whether a cell is meant as a number, be it one that will be refused. */
    static boolean looksNumeric(String cell) {
        return POINT_DECIMAL.matcher(cell).matches()
                || COMMA_DECIMAL.matcher(cell).matches()
                || BRACKETED.matcher(cell).matches()
                || isDate(cell);
    }

    /** The cell as a meadow reads it. */
    String plain(String cell) {
        if (isSimple(cell)) {
            return cell;
        }
        if (isDate(cell)) {
            throw new InputException(
                            Text.quote(cell) + " looks like a date; a spreadsheet may have made it of a fraction")
                    .suggesting("Format the column as text, and type the fraction again.");
        }
        if (BRACKETED.matcher(cell).matches()) {
            throw new InputException(Text.quote(cell) + " is ambiguous: accounts write a negative number in brackets")
                    .suggesting("Write it with a minus, or without the brackets.");
        }
        boolean point = POINT_DECIMAL.matcher(cell).matches();
        boolean comma = COMMA_DECIMAL.matcher(cell).matches();
        if (point && comma && (cell.contains(",") || cell.contains("."))) {
            comma = marksWithComma(cell);
        }
        if (comma) {
            return cell.replaceAll("[. '’]", "").replace(',', '.');
        }
        return point ? cell.replaceAll("[, '’]", "") : cell;
    }

    // 1,234 and 1.234 are each a decimal in some countries and a thousand in others.
    private boolean marksWithComma(String cell) {
        if (mark != ' ') {
            return mark == ',';
        }
        if (separator != ';' && cell.contains(".")) {
            return false;
        }
        throw new InputException(Text.quote(cell) + " is ambiguous: its mark may start decimals or group thousands")
                .suggesting("Write it without the mark, as a fraction, or with one more 0 after the decimals.");
    }

    private static boolean isSimple(String cell) {
        int slashes = 0;
        for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if ((c < '0' || c > '9') && (c != '/' || ++slashes > 1)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isDate(String cell) {
        return DATE.matcher(cell).matches();
    }

    private static boolean onlyAs(Pattern reading, Pattern other, String cell) {
        return reading.matcher(cell).matches() && !other.matcher(cell).matches();
    }

    private static Pattern decimal(String mark, String grouping) {
        return Pattern.compile("[-+]?(?:(?:[1-9]\\d{0,2}(?:" + grouping + "\\d{3})++|\\d++)(?:" + mark + "\\d*+)?|"
                + mark + "\\d++)(?:[eE][-+]?\\d++)?");
    }
}
