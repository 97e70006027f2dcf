package org.meadowbench.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the words after a command's name said, in their order. */
final class Invocation {
    /** How a subject was given. */
    enum Form {
        WORD,
        TEXT,
        FILE
    }

    record Operand(Form form, String value) {}

    private final List<Operand> operands = new ArrayList<>();
    private final Map<String, List<String>> options = new LinkedHashMap<>();

    void add(Form form, String value) {
        operands.add(new Operand(form, value));
    }

    void set(String option, String value) {
        options.computeIfAbsent(option, unused -> new ArrayList<>()).add(value);
    }

    List<Operand> operands() {
        return operands;
    }

    /** The options that have not been taken. */
    Map<String, List<String>> options() {
        return options;
    }

    /** Removes an option that is the command line's own, and no task's. */
    List<String> take(String option) {
        List<String> values = options.remove(option);
        return values == null ? List.of() : values;
    }

    Optional<String> takeLast(String option) {
        return take(option).stream().reduce((earlier, later) -> later);
    }
}
