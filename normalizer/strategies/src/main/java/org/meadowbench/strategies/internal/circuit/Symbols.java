package org.meadowbench.strategies.internal.circuit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Term;

/** Numbers the inputs and the plugins' operations for all circuits of one question. Not safe across threads. */
public final class Symbols {
    private final List<Term> examples = new ArrayList<>();
    private final Map<Object, Integer> numbers = new HashMap<>();

    /** The number of a variable, or of the operation that the term applies. */
    public int number(Term term) {
        return numbers.computeIfAbsent(term.kind() == Term.Kind.VARIABLE ? term.name() : term.operation(), key -> {
            examples.add(term);
            return examples.size() - 1;
        });
    }

    public String input(int number) {
        return examples.get(number).name();
    }

    public Operation operation(int number) {
        return examples.get(number).operation();
    }

    public int size() {
        return examples.size();
    }
}
