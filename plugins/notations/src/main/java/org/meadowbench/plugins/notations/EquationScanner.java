package org.meadowbench.plugins.notations;

import java.util.List;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.common.internal.Typography;
import org.meadowbench.pga.syntax.Pga;

/** The words of thread equations. Between calls it stands at the start of one, or at the end. */
final class EquationScanner {
    static final List<String> PREFIX = List.of("o", "∘", "◦", "○", "\\circ");
    static final List<String> LEFT = List.of("<|", "⊴", "◁", "⊲", "\\unlhd", "\\trianglelefteq");
    static final List<String> RIGHT = List.of("|>", "⊵", "▷", "⊳", "\\unrhd", "\\trianglerighteq");

    private final Source source;
    private final String text;
    private int position;

    EquationScanner(Source source) {
        this.source = source;
        this.text = Typography.plain(source.text()).replace('′', '\'').replace('’', '\'');
        moveTo(0);
    }

    int offset() {
        return position;
    }

    boolean atEnd() {
        return position == text.length();
    }

    /** Goes to an offset, and past the blanks and comments there. */
    void moveTo(int offset) {
        position = offset;
        while (at(position) == ' ' || at(position) == '\n' || text.startsWith("//", position)) {
            int lineFeed = at(position) == '/' ? text.indexOf('\n', position) : position;
            position = lineFeed < 0 ? text.length() : lineFeed + 1;
        }
    }

    boolean accept(String symbol) {
        int end = position + symbol.length();
        boolean present = text.startsWith(symbol, position) && !(isWordPart(at(end - 1)) && isWordPart(at(end)));
        if (present) {
            moveTo(end);
        }
        return present;
    }

    boolean acceptAny(List<String> symbols) {
        for (String symbol : symbols) {
            if (accept(symbol)) {
                return true;
            }
        }
        return false;
    }

    /** An action, or the name of a thread, which is spelt in the same way. */
    String word(String needed) {
        int start = position;
        boolean quoted = at(start) == '"';
        int end = quoted ? endOfQuotation(start) : endOfName(start);
        if (end == start) {
            throw expected(needed);
        }
        String spelling = (quoted ? source.text() : text).substring(start, end);
        moveTo(end);
        return Pga.action(spelling)
                .orElseThrow(() -> source.error(start, "expected " + needed + ", but found " + Text.quote(spelling)));
    }

    InputException expected(String needed) {
        String found = atEnd() ? "the end of the text" : Text.quote(Character.toString(text.codePointAt(position)));
        return source.error(
                atEnd() ? text.stripTrailing().length() : position, "expected " + needed + ", but found " + found);
    }

    private int endOfQuotation(int start) {
        int end = start + 1;
        while (end < text.length() && at(end) != '"') {
            end += at(end) == '\\' ? 2 : 1;
        }
        return Math.min(end + 1, text.length());
    }

    // No thread has a bracket after it, so one after a name holds arguments.
    private int endOfName(int start) {
        int end = start;
        int depth = 0;
        while (end < text.length() && at(end) != '\n') {
            char next = at(end);
            boolean opens = end > start && (next == '(' || (next == ' ' && at(end + 1) == '('));
            if (depth == 0 && !opens && !isWordPart(next) && ".:{}".indexOf(next) < 0) {
                break;
            }
            depth += next == '(' ? 1 : next == ')' ? -1 : 0;
            end++;
        }
        return end;
    }

    private char at(int offset) {
        return offset < text.length() ? text.charAt(offset) : '\0';
    }

    private static boolean isWordPart(char c) {
        return Character.isLetterOrDigit(c) || c == '_' || c == '\'';
    }
}
