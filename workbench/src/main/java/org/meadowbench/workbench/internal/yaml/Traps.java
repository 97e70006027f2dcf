package org.meadowbench.workbench.internal.yaml;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;

/** The places where YAML reads a program, a claim or a pattern as something else. */
final class Traps {
    private static final String QUOTE =
            "Put the whole text in single quotes, as in '+a; #2; !', or in a block after |.";
    private static final Pattern NEXT_COMMENT = Pattern.compile(":?(\\s*+)(#.*)");
    private static final Pattern SURELY_JUMP = Pattern.compile("# ?[0-9]+ *(;|\\)\\^).*");
    private static final Pattern LAST_JUMP = Pattern.compile("#[0-9]+ *(//.*|[)}\\],].*)?");
    private static final Pattern JUMP_IN_LINE = Pattern.compile("[;(] +#[0-9]");
    private static final String CURLY_QUOTES = "\u2018\u2019\u201C\u201D\u201E";

    private Traps() {}

    static void refuseTag(@Nullable String tag, Place place) {
        if (tag != null) {
            throw tagError(place);
        }
    }

    /** Refuses an unquoted value or key, ending at this offset, that has lost a jump to a comment or has false quotes. */
    static void refuseDamage(Scalar scalar, int end) {
        if (!scalar.plain()) {
            return;
        }
        Source source = scalar.place().source();
        Matcher next =
                NEXT_COMMENT.matcher(source.text()).region(end, source.text().length());
        if (next.lookingAt()) {
            boolean continues = !next.group(1).contains("\n") || scalar.text().endsWith(";");
            if (SURELY_JUMP.matcher(next.group(2)).matches()
                    || (continues && LAST_JUMP.matcher(next.group(2)).matches())) {
                throw jumpError(source, next.start(2));
            }
        }
        if (scalar.text().matches("(?s)[" + CURLY_QUOTES + "].*[" + CURLY_QUOTES + "]")) {
            throw scalar.error("YAML takes typographic quotes as part of the text")
                    .suggesting("Use the straight quote ' in their place.");
        }
    }

    static InputException unknownAnchor(Place place) {
        return place.error("YAML reads a leading '*' as the name of an anchor, and there is no such anchor")
                .suggesting("Put a pattern in single quotes, as in '*.pga'.");
    }

    /** Words the parser's complaint about a construct from {@code start} that went wrong at {@code place}. */
    static InputException syntaxError(String problem, Place start, Place place) {
        String text = place.source().text();
        if (text.startsWith("!", start.offset())) {
            return tagError(start);
        }
        if (text.startsWith("*", start.offset())) {
            return unknownAnchor(start);
        }
        boolean bracketed = text.startsWith("[", start.offset()) || text.startsWith("{", start.offset());
        Matcher jump = JUMP_IN_LINE.matcher(text).region(start.offset(), Math.max(start.offset(), place.offset()));
        if (bracketed && jump.find()) {
            return jumpError(place.source(), jump.end() - 2);
        }
        boolean opens = bracketed || text.startsWith("'", start.offset()) || text.startsWith("\"", start.offset());
        String advice = opens
                ? "See what opens at " + start.location() + ". Text with , [ ] { } or \\ needs single quotes."
                : "Check the indentation, and put text that holds ': ' or ' #' in single quotes.";
        return place.error("this is not valid YAML: " + problem).suggesting(advice);
    }

    private static InputException jumpError(Source source, int offset) {
        return source.error(offset, "YAML reads ' #' as the start of a comment, which would cut a program short here")
                .suggesting(QUOTE + " If it is a comment, start it with '##'.");
    }

    private static InputException tagError(Place place) {
        return place.error("YAML reads a leading '!' as a tag, and no tags are used here")
                .suggesting(QUOTE);
    }
}
