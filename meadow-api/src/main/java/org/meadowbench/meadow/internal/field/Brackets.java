package org.meadowbench.meadow.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The structure of names and elements that hold other names and elements. */
public final class Brackets {
    private Brackets() {}

    /** The stripped pieces between the separators that stand outside all brackets. */
    public static List<String> split(String text, char separator) {
        List<String> pieces = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            if (next == '(' || next == '[') {
                depth++;
            } else if (next == ')' || next == ']') {
                depth--;
            } else if (next == separator && depth == 0) {
                pieces.add(text.substring(start, at).strip());
                start = at + 1;
            }
        }
        pieces.add(text.substring(start).strip());
        return pieces;
    }

    /** Matches a whole name, unless it is a product of names. */
    public static Optional<MatchResult> matchName(String pattern, String name) {
        Matcher matcher = Pattern.compile(pattern).matcher(name);
        return matcher.matches() && split(name, '*').size() == 1 ? Optional.of(matcher) : Optional.empty();
    }
}
