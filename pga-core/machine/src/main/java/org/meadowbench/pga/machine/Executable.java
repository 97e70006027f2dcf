package org.meadowbench.pga.machine;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.pga.threads.ThreadGraph;

/**
 * A decoded program: a graph of assignments, tests, S and D, without jumps. Immutable and safe across threads.
 *
 * <p>Every node is reachable from {@link #START}. Nodes are numbered in reverse postorder, so an edge leads to a higher
 * number unless it closes a loop. S and D are one node each where they are reachable, and are their own successors. An
 * assignment has one successor, under both replies. Variables are numbered densely and all start at zero.
 */
public final class Executable {
    public static final int START = ThreadGraph.START;

    /** The number of the variable {@code y}. */
    public static final int OUTPUT = 0;

    private static final int MOST_NAMES_SHOWN = 8;

    private final Program program;
    private final ThreadGraph thread;
    private final Action[] actions;
    private final List<String> variables;
    private final List<Input> inputs;

    Executable(Program program, ThreadGraph thread, Action[] actions, List<String> variables, List<Input> inputs) {
        this.program = program;
        this.thread = thread;
        this.actions = actions;
        this.variables = variables;
        this.inputs = inputs;
    }

    public Program program() {
        return program;
    }

    /** The number of nodes. */
    public int size() {
        return thread.size();
    }

    public Action action(int node) {
        int index = thread.actionIndex(node);
        if (index >= 0) {
            return actions[index];
        }
        return thread.kind(node) == ThreadGraph.Kind.STOP ? Action.STOP : Action.DEADLOCK;
    }

    /** The node after an assignment, or after a test of a variable that is zero. */
    public int onTrue(int node) {
        return thread.onTrue(node);
    }

    /** The node after a test of a variable that is not zero. */
    public int onFalse(int node) {
        return thread.onFalse(node);
    }

    /** Whether there is no loop, so that the numbering is a topological order. Linear. */
    public boolean isAcyclic() {
        return thread.isFinite();
    }

    /** The names of the variables by number: {@code y}, then the auxiliary ones in order of first occurrence. */
    public List<String> variables() {
        return variables;
    }

    /**
     * The inputs in order, used or not. Only where an index passes 10,000 are the unused ones left out, so that an
     * input's place in this list is then not its {@link Input#position}.
     */
    public List<Input> inputs() {
        return inputs;
    }

    /** The operations beyond a meadow's that the program mentions, sign included. */
    public Set<Operation> operations() {
        return firstUses().keySet();
    }

    /**
     * Picks a value for each of {@link #inputs} from a row that a user gave by position. Too few is an error, and so is
     * too many where the notation names the inputs.
     */
    public <T> List<T> arguments(List<T> row) {
        BigInteger needed = inputs.isEmpty()
                ? BigInteger.ZERO
                : inputs.get(inputs.size() - 1).position().add(BigInteger.ONE);
        int surplus = BigInteger.valueOf(row.size()).compareTo(needed);
        if (surplus < 0 || (surplus > 0 && program.declaredInputs().isPresent())) {
            throw new InputException("the program takes " + describeInputs(needed) + ", but " + row.size()
                    + (row.size() == 1 ? " was" : " were") + " given");
        }
        if (needed.intValue() == inputs.size()) {
            return row.subList(0, inputs.size());
        }
        return inputs.stream()
                .map(input -> row.get(input.position().intValue()))
                .toList();
    }

    /** This program in a meadow; an error, with the instruction's place, where that lacks one of its operations. */
    public <E> Interpreter<E> in(Meadow<E> meadow) {
        return new Interpreter<>(this, meadow);
    }

    /** Each operation with the first action that uses it. */
    Map<Operation, Action> firstUses() {
        Map<Operation, Action> uses = new LinkedHashMap<>();
        for (Action action : actions) {
            if (action.kind() == Action.Kind.SIGN || action.kind() == Action.Kind.APPLY) {
                uses.putIfAbsent(action.operation(), action);
            }
        }
        return Collections.unmodifiableMap(uses);
    }

    private String describeInputs(BigInteger needed) {
        if (inputs.isEmpty()) {
            return "no inputs";
        }
        if (needed.compareTo(BigInteger.valueOf(MOST_NAMES_SHOWN)) > 0) {
            String count = needed.bitLength() < Long.SIZE ? needed + " inputs" : "inputs";
            return count + " up to " + Text.quote(inputs.get(inputs.size() - 1).name());
        }
        List<String> names = inputs.stream().map(Input::name).toList();
        return Text.count(inputs.size(), "input") + " (" + String.join(", ", names) + ")";
    }
}
