package org.meadowbench.pga.machine.internal;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.Action;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;

/**
 * Writes any program as {@code .mdw}, which has no goto. Each block of the program stands once, under a flag that says
 * whether it is next. One counter would not do, since distinct numerals are equal in small characteristic.
 */
final class MdwTranscript {
    private final Executable program;
    private final MdwNames names;
    private final List<String> variables;
    private final Map<Integer, String> flags = new LinkedHashMap<>();
    private final String running;
    private final boolean loops;
    private final Budget budget;
    private final StringBuilder text = new StringBuilder();
    private long lines;

    MdwTranscript(Executable program, Budget budget) {
        this.program = program;
        this.budget = budget;
        this.names = new MdwNames(program.inputs().stream().map(Input::name).toList());
        this.variables = program.variables().stream().map(names::fresh).toList();
        this.running = names.fresh("running");
        this.loops = !program.isAcyclic();
        blockStarts().stream().forEach(node -> flags.put(node, names.fresh("at" + (flags.size() + 1))));
    }

    String write() {
        text.append(names.header());
        variables.forEach(variable -> line(0, variable + " = 0;"));
        flags.values().forEach(flag -> line(0, flag + " = 0;"));
        if (loops) {
            line(0, running + " = 1;");
        }
        block(0, Executable.START, !flags.containsKey(Executable.START));
        if (loops) {
            line(0, "while (" + running + " != 0) {");
        }
        int depth = loops ? 1 : 0;
        flags.forEach((node, flag) -> {
            line(depth, "if (" + flag + " != 0) {");
            line(depth + 1, flag + " = 0;");
            block(depth + 1, node, true);
            line(depth, "}");
        });
        return text.append(loops ? "}" : "").toString().stripTrailing();
    }

    /** The nodes that follow a test, or can be reached in two ways. */
    private BitSet blockStarts() {
        BitSet reached = new BitSet();
        BitSet starts = new BitSet();
        reached.set(Executable.START);
        for (int node = 0; node < program.size(); node++) {
            if (program.action(node).kind() == Action.Kind.TEST) {
                starts.set(program.onTrue(node));
                starts.set(program.onFalse(node));
            } else {
                (reached.get(program.onTrue(node)) ? starts : reached).set(program.onTrue(node));
            }
        }
        IntStream.range(0, program.size()).filter(this::ends).forEach(starts::clear);
        return starts;
    }

    /** The statements from a node on; only the move to it, unless its block is to be entered here. */
    private void block(int depth, int first, boolean enter) {
        int node = first;
        for (boolean inside = enter; inside && !ends(node); inside = !flags.containsKey(node)) {
            Action action = program.action(node);
            String focus = variables.get(action.focus());
            if (action.kind() == Action.Kind.TEST) {
                line(
                        depth,
                        "if (" + focus + " == 0) { " + moveTo(program.onTrue(node)) + " } else { "
                                + moveTo(program.onFalse(node)) + " }");
                return;
            }
            line(depth, focus + " = " + value(action) + ";");
            node = program.onTrue(node);
        }
        line(depth, moveTo(node));
    }

    private String moveTo(int node) {
        return switch (program.action(node).kind()) {
            case STOP -> "return " + variables.get(Executable.OUTPUT) + ";";
            case DEADLOCK -> running + " = 0;";
            default -> flags.get(node) + " = 1;";
        };
    }

    private String value(Action action) {
        String focus = variables.get(action.focus());
        return switch (action.kind()) {
            case LOAD -> names.input(program.inputs().get(action.argument()).name());
            case OUTPUT -> variables.get(action.argument());
            case ZERO -> "0";
            case ONE -> "1";
            case NEGATE -> "-" + focus;
            case INVERT -> "1/" + focus;
            case ADD -> focus + " + " + variables.get(action.argument());
            case MULTIPLY -> focus + "*" + variables.get(action.argument());
            case SIGN, APPLY -> {
                List<Term> operands = List.of(Term.variable(focus), Term.variable(variables.get(action.argument())));
                yield Terms.format(
                        Term.apply(
                                action.operation(),
                                operands.subList(0, action.operation().arity())),
                        budget);
            }
            case TEST, STOP, DEADLOCK -> throw new IllegalArgumentException(action + " assigns nothing");
        };
    }

    private boolean ends(int node) {
        return program.action(node).kind() == Action.Kind.STOP
                || program.action(node).kind() == Action.Kind.DEADLOCK;
    }

    private void line(int depth, String statement) {
        budget.require(Limit.OUTPUT, ++lines);
        budget.spend(4);
        text.append("  ".repeat(depth)).append(statement).append('\n');
    }
}
