package org.meadowbench.meadow.internal;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Term;

/** The function symbols of the term notation: the built-in ones and the operations of plugins. */
final class Functions {
    record Symbol(String name, int arity, Function<List<Term>, Term> build) {}

    private final Map<String, Symbol> symbols = new TreeMap<>();

    Functions(Collection<Operation> operations) {
        for (Operation operation : operations) {
            add(operation.name(), operation.arity(), operands -> Term.apply(operation, operands));
        }
        add("inv", 1, operands -> operands.get(0).inverse());
        add("sign", 1, operands -> operands.get(0).sign());
        add("s", 1, operands -> operands.get(0).sign());
        add("abs", 1, operands -> operands.get(0).abs());
        add("min", 2, operands -> operands.get(0).min(operands.get(1)));
        add("max", 2, operands -> operands.get(0).max(operands.get(1)));
    }

    Optional<Symbol> find(String name) {
        return Optional.ofNullable(symbols.get(name));
    }

    Set<String> names() {
        return symbols.keySet();
    }

    private void add(String name, int arity, Function<List<Term>, Term> build) {
        symbols.put(name, new Symbol(name, arity, build));
    }
}
