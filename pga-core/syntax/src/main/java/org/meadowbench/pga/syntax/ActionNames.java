package org.meadowbench.pga.syntax;

import java.util.Optional;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Source;

/** Which actions can be written as they are; the others go in double quotes. */
final class ActionNames {
    private ActionNames() {}

    static String spell(String action) {
        if (isSimple(action) || read(action).filter(action::equals).isPresent()) {
            return action;
        }
        return '"' + action.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    static Optional<String> read(String text) {
        try {
            PgaScanner scanner = new PgaScanner(Source.of("action", text));
            if (!scanner.atAction()) {
                return Optional.empty();
            }
            String action = scanner.action();
            return scanner.atEnd() ? Optional.of(action) : Optional.empty();
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    // Nearly all actions are ASCII words joined by '.' and ':', with at most one argument, and need no scanner.
    private static boolean isSimple(String action) {
        int bracket = action.indexOf('(');
        int last = action.length() - 1;
        if (bracket >= 0 && action.charAt(last) != ')') {
            return false;
        }
        for (int i = 0; i <= last; i++) {
            char c = action.charAt(i);
            boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
            boolean inner = (c >= '0' && c <= '9')
                    || c == '.'
                    || c == ':'
                    || i == bracket
                    || (bracket > 0 && i == last && c == ')');
            if (!letter && !(i > 0 && inner)) {
                return false;
            }
        }
        return true;
    }
}
