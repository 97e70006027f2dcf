package org.meadowbench.pga.syntax;

import java.math.BigInteger;
import java.util.List;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.common.internal.Typography;
import org.meadowbench.pga.syntax.internal.Digits;

/** The words of the {@code .pga} notation. Between calls it stands at the start of one, or at the end. */
final class PgaScanner {
    private static final List<String> OMEGAS = List.of("\\omega", "omega", "w", "ω");

    private final Source source;
    private final String text;
    private final StringBuilder word = new StringBuilder();
    private int position;

    PgaScanner(Source source) {
        this.source = source;
        this.text = source.text();
        skipBlanks();
    }

    int offset() {
        return position;
    }

    boolean atEnd() {
        return position >= text.length();
    }

    /** The next character in its plain form. */
    char peek() {
        return at(position);
    }

    void skip() {
        position++;
        skipBlanks();
    }

    boolean accept(char expected) {
        boolean present = peek() == expected;
        if (present) {
            skip();
        }
        return present;
    }

    boolean acceptOmega() {
        int start = position;
        boolean braced = accept('{');
        for (String omega : OMEGAS) {
            if (text.startsWith(omega, position) && !isWordPart(at(position + omega.length()))) {
                position += omega.length();
                skipBlanks();
                if (!braced || accept('}')) {
                    return true;
                }
                break;
            }
        }
        position = start;
        return false;
    }

    /** A natural number; {@code needed} says what it is for. */
    BigInteger natural(String needed) {
        word.setLength(0);
        while (isDigit(peek())) {
            word.append(at(position++));
        }
        return number(needed);
    }

    boolean atSuperscript() {
        return peek() > '~' && Typography.superscriptDigit(peek()) >= 0;
    }

    BigInteger superscript() {
        word.setLength(0);
        while (atSuperscript()) {
            word.append(Typography.superscriptDigit(at(position++)));
        }
        return number("raised digits");
    }

    boolean atAction() {
        return Character.isLetter(peek()) || peek() == '_' || peek() == '"';
    }

    /** Words joined by '.' and ':', with arguments in brackets, or any text in double quotes. */
    String action() {
        word.setLength(0);
        if (peek() == '"') {
            return quoted();
        }
        int depth = 0;
        int bracket = position;
        boolean afterWord = false;
        while (true) {
            char next = peek();
            if (isWordPart(next) && !afterWord) {
                name();
                skipBlanks();
                afterWord = true;
            } else if (next == '.' || next == ':' || next == '(' || (depth > 0 && (next == ')' || next == ','))) {
                bracket = next == '(' && depth == 0 ? position : bracket;
                depth += next == '(' ? 1 : next == ')' ? -1 : 0;
                word.append(next);
                skip();
                afterWord = next == ')';
            } else if (depth > 0) {
                throw expected("')' to end the argument of the action")
                        .suggesting("If the bracket at " + source.location(bracket)
                                + " starts a group of instructions, put ';' before it.");
            } else {
                return word.toString();
            }
        }
    }

    InputException expected(String needed) {
        String found = atEnd() ? "the end of the text" : describe(text.codePointAt(position));
        return source.error(
                atEnd() ? text.stripTrailing().length() : position, "expected " + needed + ", but found " + found);
    }

    private static String describe(int codePoint) {
        String quoted = Text.quote(Character.toString(codePoint));
        return codePoint > ' ' && codePoint <= '~' ? quoted : quoted + String.format(" (U+%04X)", codePoint);
    }

    private BigInteger number(String needed) {
        if (word.length() == 0) {
            throw expected(needed);
        }
        skipBlanks();
        return Digits.natural(word.toString());
    }

    // One letter with an index loses its underscore and braces: a_0 and a_{0} are a0.
    private void name() {
        boolean braced = at(position + 2) == '{';
        int digits = position + (braced ? 3 : 2);
        if (Character.isLetter(peek()) && at(position + 1) == '_' && isDigit(at(digits))) {
            int end = digits;
            while (isDigit(at(end))) {
                end++;
            }
            if (braced ? at(end) == '}' && !isWordPart(at(end + 1)) : !isWordPart(at(end))) {
                word.append(peek()).append(Typography.plain(text.substring(digits, end)));
                position = braced ? end + 1 : end;
                return;
            }
        }
        while (isWordPart(peek())) {
            word.append(at(position++));
        }
    }

    private String quoted() {
        int start = position++;
        while (peek() != '"') {
            position += peek() == '\\' ? 1 : 0;
            if (atEnd() || Character.isISOControl(text.charAt(position))) {
                throw source.error(start, "this quotation mark is not closed before a line end or control character");
            }
            word.append(text.charAt(position++));
        }
        if (word.length() == 0) {
            throw source.error(start, "an action needs a name");
        }
        skip();
        return word.toString();
    }

    private void skipBlanks() {
        while (true) {
            char next = peek();
            if (next == ' ' || next == '\n') {
                position++;
            } else if (next == '/' && at(position + 1) == '/') {
                int lineFeed = text.indexOf('\n', position);
                position = lineFeed < 0 ? text.length() : lineFeed;
            } else {
                return;
            }
        }
    }

    private char at(int offset) {
        return offset < text.length() ? Typography.plain(text.charAt(offset)) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isWordPart(char c) {
        return Character.isLetter(c) || isDigit(c) || c == '_' || c == '\'';
    }
}
