package org.meadowbench.meadow.internal;

import org.meadowbench.common.internal.Text;

/**
 * A word of the term notation.
 *
 * @param text in plain ASCII where the source had a typographic form
 */
public record Token(Type type, String text, int offset) {
    /** The sort of word. */
    public enum Type {
        NUMBER,
        NAME,
        SYMBOL,
        /** Raised digits with an optional sign: an exponent without its caret. */
        SUPERSCRIPT,
        END
    }

    public boolean is(String spelling) {
        return type != Type.SUPERSCRIPT && text.equals(spelling);
    }

    /** How an error message refers to this token. */
    public String describe() {
        return type == Type.END ? "the end of the text" : Text.quote(text);
    }
}
