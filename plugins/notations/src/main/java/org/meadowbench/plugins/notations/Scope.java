package org.meadowbench.plugins.notations;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meadowbench.meadow.term.Term;

/** What FPCore's symbols stand for at one place. A binding hides an earlier one until it ends. */
final class Scope {
    /** A number, or a truth value as 1 or 0. */
    record Value(Term term, boolean isTruth) {}

    private final Map<String, Deque<Value>> bindings = new LinkedHashMap<>();

    void bind(String symbol, Value value) {
        bindings.computeIfAbsent(symbol, unused -> new ArrayDeque<>()).push(value);
    }

    void unbind(String symbol) {
        bindings.computeIfPresent(symbol, (unused, values) -> {
            values.pop();
            return values.isEmpty() ? null : values;
        });
    }

    Optional<Value> find(String symbol) {
        return Optional.ofNullable(bindings.get(symbol)).map(Deque::element);
    }

    Set<String> symbols() {
        return bindings.keySet();
    }
}
