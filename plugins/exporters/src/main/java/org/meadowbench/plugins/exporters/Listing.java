package org.meadowbench.plugins.exporters;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.meadowbench.meadow.Operation;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

/** A straight-line program with names for its inputs that are safe in every target language. */
final class Listing {
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][A-Za-z0-9_]{0,59}");

    private final StraightLine program;
    private final Map<String, String> names = new LinkedHashMap<>();

    /**
     * An input keeps its name, behind the prefix, where that is plain and allowed. Any other is named by its position.
     */
    Listing(StraightLine program, Map<String, String> inputs, String prefix, Set<String> reserved) {
        this.program = program;
        Set<String> taken = new HashSet<>(inputs.values());
        boolean positional =
                inputs.entrySet().stream().allMatch(input -> input.getKey().equals(input.getValue()));
        inputs.forEach((input, given) -> {
            boolean usable = PLAIN.matcher(given).matches() && !reserved.contains(given);
            String name = usable ? given : input;
            while (!usable && !taken.add(name)) {
                name += "_";
            }
            names.put(input, positional ? name : prefix + name);
        });
    }

    /** For a language with keywords of its own, from which the prefix {@code in_} keeps the users' names. */
    static Listing prefixed(StraightLine program, Map<String, String> inputs) {
        return new Listing(program, inputs, "in_", Set.of());
    }

    List<Step> steps() {
        return program.steps();
    }

    OptionalInt result() {
        return program.result();
    }

    List<String> inputs() {
        return List.copyOf(names.values());
    }

    String input(Step load) {
        return Objects.requireNonNull(names.get(load.input()), "the program reads an input that was not listed");
    }

    /** Sign and the operations of plugins, as far as they occur. */
    Set<Operation> operations() {
        return steps().stream()
                .filter(step -> step.kind() == Step.Kind.SIGN || step.kind() == Step.Kind.APPLY)
                .map(Step::operation)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The auxiliary variables that occur, in rising order. */
    List<Integer> registers() {
        Set<Integer> all = new TreeSet<>(readAsZero());
        steps().forEach(step -> all.add(step.focus()));
        return List.copyOf(all);
    }

    /** The auxiliary variables that are read before they are assigned, in rising order, as a new set. */
    Set<Integer> readAsZero() {
        Set<Integer> assigned = new HashSet<>();
        Set<Integer> read = new TreeSet<>();
        for (Step step : steps()) {
            operands(step).stream().filter(each -> !assigned.contains(each)).forEach(read::add);
            assigned.add(step.focus());
        }
        result().stream().filter(each -> !assigned.contains(each)).forEach(read::add);
        return read;
    }

    /** The auxiliary variables that a step reads. */
    static List<Integer> operands(Step step) {
        int count =
                switch (step.kind()) {
                    case LOAD, ZERO, ONE -> 0;
                    case NEGATE, INVERT, SIGN -> 1;
                    case ADD, MULTIPLY -> 2;
                    case APPLY -> step.operation().arity();
                };
        return count == 2 ? List.of(step.focus(), step.argument()) : Collections.nCopies(count, step.focus());
    }

    /** The name of a step's function in the field interface of the Java and C output. */
    static String function(Step step) {
        return switch (step.kind()) {
            case ZERO -> "zero";
            case ONE -> "one";
            case NEGATE -> "negate";
            case INVERT -> "inverse";
            case ADD -> "add";
            case MULTIPLY -> "multiply";
            case SIGN, APPLY -> function(step.operation());
            case LOAD -> throw new IllegalArgumentException("a copy calls no function");
        };
    }

    static String function(Operation operation) {
        return operation.equals(Operation.SIGN) ? "sign" : "op_" + operation.name();
    }

    /** What the program costs, for a comment. */
    String summary() {
        return "Written by Meadowbench. Instructions: " + program.length() + ", multiplications: "
                + program.multiplications() + ", inversions: " + program.inversions() + ".";
    }
}
