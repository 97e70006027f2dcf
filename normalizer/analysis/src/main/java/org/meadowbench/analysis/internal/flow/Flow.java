package org.meadowbench.analysis.internal.flow;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.meadowbench.common.Budget;
import org.meadowbench.pga.machine.Action;
import org.meadowbench.pga.machine.Executable;

/** The control flow of a program, with the states from which no path leads to termination. Built in linear time. */
public final class Flow {
    private final Executable executable;
    // The predecessors of state s are sources[firstSource[s]] up to sources[firstSource[s + 1]].
    private final int[] firstSource;
    private final int[] sources;
    private final BitSet hopeful = new BitSet();

    public Flow(Executable executable, Budget budget) {
        this.executable = executable;
        budget.spend(size());
        firstSource = new int[size() + 1];
        for (int state = 0; state < size(); state++) {
            for (int edge = 0; edge < edges(state); edge++) {
                firstSource[successor(state, edge)]++;
            }
        }
        for (int state = 0; state < size(); state++) {
            firstSource[state + 1] += firstSource[state];
        }
        sources = new int[firstSource[size()]];
        for (int state = 0; state < size(); state++) {
            for (int edge = 0; edge < edges(state); edge++) {
                sources[--firstSource[successor(state, edge)]] = state;
            }
        }
        markHopeful();
    }

    public int size() {
        return executable.size();
    }

    public int start() {
        return Executable.START;
    }

    public int registers() {
        return executable.variables().size();
    }

    public Action action(int state) {
        return executable.action(state);
    }

    /** The number of distinct successors: none for S and D, and two for a test whose reply matters. */
    public int edges(int state) {
        Action.Kind kind = action(state).kind();
        return kind == Action.Kind.STOP || kind == Action.Kind.DEADLOCK ? 0 : isTest(state) ? 2 : 1;
    }

    /** Edge 0 of a test is taken at zero. */
    public int successor(int state, int edge) {
        return edge == 0 ? executable.onTrue(state) : executable.onFalse(state);
    }

    public boolean isTest(int state) {
        return executable.onTrue(state) != executable.onFalse(state);
    }

    public boolean assigns(int state) {
        return edges(state) == 1 && action(state).kind() != Action.Kind.TEST;
    }

    /** Whether no path from here leads to S. */
    public boolean isDoomed(int state) {
        return !hopeful.get(state);
    }

    public boolean hasDoomed() {
        return hopeful.cardinality() < size();
    }

    public int focus(int state) {
        return action(state).focus();
    }

    /** The registers that a state reads; S reads the output. */
    int[] reads(int state) {
        Action action = action(state);
        return switch (action.kind()) {
            case LOAD, ZERO, ONE, DEADLOCK -> new int[0];
            case STOP -> new int[] {Executable.OUTPUT};
            case OUTPUT -> new int[] {action.argument()};
            case NEGATE, INVERT, SIGN, TEST -> new int[] {action.focus()};
            case ADD, MULTIPLY -> new int[] {action.focus(), action.argument()};
            case APPLY ->
                Arrays.copyOf(
                        new int[] {action.focus(), action.argument()},
                        action.operation().arity());
        };
    }

    IntStream predecessors(int state) {
        return Arrays.stream(sources, firstSource[state], firstSource[state + 1]);
    }

    private void markHopeful() {
        int[] pending = new int[size()];
        int count = 0;
        for (int state = 0; state < size(); state++) {
            if (action(state).kind() == Action.Kind.STOP) {
                hopeful.set(state);
                pending[count++] = state;
            }
        }
        while (count > 0) {
            int state = pending[--count];
            for (int index = firstSource[state]; index < firstSource[state + 1]; index++) {
                if (!hopeful.get(sources[index])) {
                    hopeful.set(sources[index]);
                    pending[count++] = sources[index];
                }
            }
        }
    }
}
