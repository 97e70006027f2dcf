package org.meadowbench.plugins.notations;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** An S-expression. Not a record, whose equality would recurse. */
final class Expression {
    enum Kind {
        /** A symbol or a number. */
        ATOM,
        STRING,
        LIST
    }

    private final Kind kind;
    private final String text;
    private final List<Expression> items;
    private final int offset;

    Expression(Kind kind, String text, List<Expression> items, int offset) {
        this.kind = kind;
        this.text = text;
        this.items = items;
        this.offset = offset;
    }

    Kind kind() {
        return kind;
    }

    /** Empty for a list. */
    String text() {
        return text;
    }

    /** Empty for an atom or a string. */
    List<Expression> items() {
        return items;
    }

    int offset() {
        return offset;
    }

    /** The text of an atom, and otherwise empty. */
    String atom() {
        return kind == Kind.ATOM ? text : "";
    }

    /** The atom with which a list starts, and otherwise empty. */
    String head() {
        return items.isEmpty() ? "" : items.get(0).atom();
    }

    /** The items after the first. */
    List<Expression> operands() {
        return items.subList(1, items.size());
    }

    /** The value of a property {@code :key value} among the items of a list. */
    Optional<Expression> property(String key) {
        for (int index = 0; index + 1 < items.size(); index++) {
            if (items.get(index).atom().equals(key)) {
                return Optional.of(items.get(index + 1));
            }
            index += items.get(index).atom().startsWith(":") ? 1 : 0;
        }
        return Optional.empty();
    }

    /** Whether a list anywhere in this expression has one of these heads. */
    boolean mentions(Predicate<String> heads) {
        Deque<Expression> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Expression next = pending.pop();
            if (heads.test(next.head())) {
                return true;
            }
            pending.addAll(next.items);
        }
        return false;
    }
}
