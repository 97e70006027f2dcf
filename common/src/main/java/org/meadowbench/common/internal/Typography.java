package org.meadowbench.common.internal;

/** The characters that word processors and typeset mathematics put in place of ASCII. */
public final class Typography {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Typography() {}

    /** The ASCII character that this one stands for, or itself. Any space but a line feed becomes a plain one. */
    public static char plain(char c) {
        if (c >= ' ' && c < 0x7F) {
            return c;
        }
        // The full-width forms that East Asian keyboards type.
        if (c >= '\uFF01' && c <= '\uFF5E') {
            return (char) (c - '\uFF01' + '!');
        }
        return switch (c) {
            case '\n' -> c;
            case '\u2212', '\u2010', '\u2011', '\u2012', '\u2013' -> '-';
            case '\u00B7', '\u00D7', '\u22C5', '\u2219', '\u2217' -> '*';
            case '\u00F7', '\u2215', '\u2044' -> '/';
            case '₀', '₁', '₂', '₃', '₄', '₅', '₆', '₇', '₈', '₉' -> (char) ('0' + (c - '₀'));
            // Zero-width space, a stray byte-order mark, and the end-of-file mark of DOS editors.
            case '\u200B', '\uFEFF', '\u001A' -> ' ';
            default -> Character.isWhitespace(c) || Character.isSpaceChar(c) ? ' ' : c;
        };
    }

    /** The text with every character made plain; offsets stay as they were. */
    public static String plain(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = plain(characters[i]);
        }
        return new String(characters);
    }

    /** The value of a superscript digit, or -1. */
    public static int superscriptDigit(char c) {
        return SUPERSCRIPTS.indexOf(c);
    }
}
