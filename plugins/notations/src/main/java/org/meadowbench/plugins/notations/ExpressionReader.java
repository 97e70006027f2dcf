package org.meadowbench.plugins.notations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Typography;

/** Reads S-expressions, with a stack of its own for open brackets. */
final class ExpressionReader {
    private record Open(int offset, List<Expression> before) {}

    private static final String DELIMITERS = "()[]\"; \n";

    private final Source source;
    private final String text;
    private final Budget budget;
    private final Deque<Open> open = new ArrayDeque<>();
    private List<Expression> items = new ArrayList<>();
    private int position;

    ExpressionReader(Source source, Budget budget) {
        this.source = source;
        this.text = Typography.plain(source.text());
        this.budget = budget;
    }

    List<Expression> read() {
        while (position < text.length()) {
            budget.spend(1);
            switch (text.charAt(position)) {
                case ' ', '\n' -> position++;
                case ';' -> skipComment();
                case '(', '[' -> openList();
                case ')', ']' -> closeList();
                case '"' -> string();
                default -> atom();
            }
        }
        if (!open.isEmpty()) {
            throw source.error(open.element().offset, "this bracket is never closed");
        }
        return items;
    }

    private void skipComment() {
        int lineFeed = text.indexOf('\n', position);
        position = lineFeed < 0 ? text.length() : lineFeed;
    }

    private void openList() {
        if (open.size() >= budget.limits().get(Limit.NESTING)) {
            throw source.error(position, budget.limits().exceeded(Limit.NESTING));
        }
        open.push(new Open(position++, items));
        items = new ArrayList<>();
    }

    private void closeList() {
        if (open.isEmpty()) {
            throw source.error(position, "this bracket closes nothing");
        }
        Open list = open.pop();
        list.before.add(new Expression(Expression.Kind.LIST, "", List.copyOf(items), list.offset));
        items = list.before;
        position++;
    }

    private void string() {
        int start = position++;
        StringBuilder value = new StringBuilder();
        while (position < text.length() && text.charAt(position) != '"') {
            position += text.charAt(position) == '\\' && position + 1 < text.length() ? 1 : 0;
            value.append(source.text().charAt(position++));
        }
        if (position++ == text.length()) {
            throw source.error(start, "this string is never closed");
        }
        items.add(new Expression(Expression.Kind.STRING, value.toString(), List.of(), start));
    }

    private void atom() {
        int start = position;
        while (position < text.length() && DELIMITERS.indexOf(text.charAt(position)) < 0) {
            position++;
        }
        String atom = text.substring(start, position)
                .replace("≤", "<=")
                .replace("≥", ">=")
                .replace("≠", "!=");
        items.add(new Expression(Expression.Kind.ATOM, atom, List.of(), start));
    }
}
