package org.meadowbench.meadow.internal;

import java.util.List;
import java.util.Map;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.common.internal.Typography;

/** Splits terms, claims and {@code .mdw} programs into tokens, one at a time. */
public final class Lexer {
    private static final List<String> PAIRS = List.of("=>", "==", "!=", "<=", ">=", "&&", "||");
    private static final String SINGLES = "+-*/^(),;{}=<>!";
    private static final Map<Character, String> TYPESET = Map.of(
            '≤', "<=", '⩽', "<=", '≥', ">=", '⩾', ">=", '≠', "!=", '⇒', "=>", '→', "=>", '∧', "&&", '∨', "||", '¬',
            "!");

    private final Source source;
    private final String text;
    private int position;
    private Token next;

    public Lexer(Source source) {
        this.source = source;
        this.text = Typography.plain(source.text());
        this.next = scan();
    }

    public Source source() {
        return source;
    }

    public Token peek() {
        return next;
    }

    public Token take() {
        Token taken = next;
        next = scan();
        return taken;
    }

    /** Takes the next token if it is this one. */
    public boolean accept(String spelling) {
        boolean present = next.is(spelling);
        if (present) {
            take();
        }
        return present;
    }

    public Token expect(String spelling) {
        if (!next.is(spelling)) {
            throw expected("'" + spelling + "'");
        }
        return take();
    }

    /** Goes back, or forward, so that a token that this lexer gave is the next one again. */
    public void rewind(Token token) {
        position = token.offset();
        next = scan();
    }

    /** The error that the next token is not what is needed here. */
    public InputException expected(String needed) {
        return error(next, "expected " + needed + ", but found " + next.describe());
    }

    public InputException error(Token token, String problem) {
        return source.error(token.offset(), problem);
    }

    private Token scan() {
        skipBlanks();
        int start = position;
        if (start == text.length()) {
            return new Token(Token.Type.END, "", text.stripTrailing().length());
        }
        char first = text.charAt(start);
        if (isDigit(start) || (first == '.' && isDigit(start + 1))) {
            return number();
        }
        if (Character.isLetter(first) || first == '_') {
            while (isDigit(position) || Character.isLetter(at(position)) || at(position) == '_') {
                position++;
            }
            return new Token(Token.Type.NAME, text.substring(start, position), start);
        }
        if (first == '⁻' || Typography.superscriptDigit(first) >= 0) {
            return superscript();
        }
        return symbol();
    }

    private void skipBlanks() {
        while (at(position) == ' ' || at(position) == '\n' || text.startsWith("//", position)) {
            int lineFeed = at(position) == '/' ? text.indexOf('\n', position) : position;
            position = lineFeed < 0 ? text.length() : lineFeed + 1;
        }
    }

    private Token number() {
        int start = position;
        skipDigits();
        if (at(position) == '.' && isDigit(position + 1)) {
            position++;
            skipDigits();
        }
        return new Token(Token.Type.NUMBER, text.substring(start, position), start);
    }

    private void skipDigits() {
        while (isDigit(position)) {
            position++;
        }
    }

    private Token superscript() {
        int start = position;
        StringBuilder exponent = new StringBuilder();
        if (at(position) == '⁻') {
            exponent.append('-');
            position++;
        }
        if (Typography.superscriptDigit(at(position)) < 0) {
            throw source.error(start, "a raised minus needs raised digits after it");
        }
        while (Typography.superscriptDigit(at(position)) >= 0) {
            exponent.append(Typography.superscriptDigit(at(position++)));
        }
        return new Token(Token.Type.SUPERSCRIPT, exponent.toString(), start);
    }

    private Token symbol() {
        int start = position;
        for (String pair : PAIRS) {
            if (text.startsWith(pair, start)) {
                position += 2;
                return new Token(Token.Type.SYMBOL, pair, start);
            }
        }
        char first = text.charAt(position++);
        String spelling = SINGLES.indexOf(first) >= 0 ? String.valueOf(first) : TYPESET.get(first);
        if (spelling == null) {
            int codePoint = text.codePointAt(start);
            throw source.error(
                    start,
                    "unexpected character " + Text.quote(Character.toString(codePoint))
                            + String.format(" (U+%04X)", codePoint));
        }
        return new Token(Token.Type.SYMBOL, spelling, start);
    }

    private char at(int offset) {
        return offset < text.length() ? text.charAt(offset) : '\0';
    }

    private boolean isDigit(int offset) {
        return at(offset) >= '0' && at(offset) <= '9';
    }
}
