package org.meadowbench.pga.threads;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.meadowbench.common.Budget;
import org.meadowbench.pga.syntax.Sequence;

/**
 * A regular thread. Immutable. Every state is reachable from {@link #START}, and states are numbered in reverse
 * postorder: each edge leads to a higher number unless it closes a cycle. S and D are one state each where they are
 * reachable, and are their own successors.
 */
public final class ThreadGraph {
    /** What a state does. */
    public enum Kind {
        /** Performs an action, and goes on by its reply. */
        ACTION,
        /** S, termination. */
        STOP,
        /** D, inaction. */
        DEADLOCK
    }

    public static final int START = 0;

    private final List<String> actions;
    private final int[] labels;
    private final int[] onTrue;
    private final int[] onFalse;

    ThreadGraph(List<String> actions, int[] labels, int[] onTrue, int[] onFalse) {
        this.actions = actions;
        this.labels = labels;
        this.onTrue = onTrue;
        this.onFalse = onFalse;
    }

    /** Thread extraction, by the thirteen equations: a state for each reachable action instruction. Linear. */
    public static ThreadGraph of(Sequence sequence) {
        return of(sequence, action -> false);
    }

    /** The same where some actions, given by their index in the sequence's, are known always to reply true. */
    public static ThreadGraph of(Sequence sequence, IntPredicate repliesTrue) {
        return new Extraction(sequence, repliesTrue).graph();
    }

    /** The number of states. */
    public int size() {
        return labels.length;
    }

    public Kind kind(int state) {
        return labels[state] >= 0 ? Kind.ACTION : labels[state] == Shape.STOP ? Kind.STOP : Kind.DEADLOCK;
    }

    /** Distinct actions, among which are those of all states. */
    public List<String> actions() {
        return actions;
    }

    /** Where a state's action stands in {@link #actions}; negative for S and D. */
    public int actionIndex(int state) {
        return labels[state];
    }

    /** The action of a state that is neither S nor D. */
    public String action(int state) {
        if (labels[state] < 0) {
            throw new IllegalArgumentException("the state " + state + " is " + kind(state) + " and has no action");
        }
        return actions.get(labels[state]);
    }

    public int onTrue(int state) {
        return onTrue[state];
    }

    public int onFalse(int state) {
        return onFalse[state];
    }

    /** Whether there is no cycle through an action. Linear. */
    public boolean isFinite() {
        for (int state = 0; state < labels.length; state++) {
            if (labels[state] >= 0 && Math.min(onTrue[state], onFalse[state]) <= state) {
                return false;
            }
        }
        return true;
    }

    /** The same thread with the fewest states, numbered in a way that depends only on the thread. O(n log n). */
    public ThreadGraph minimal(Budget budget) {
        return new Minimisation(this, budget).graph();
    }

    /** The approximation π_depth, minimal. Its states before minimising count against the limit on output. */
    public ThreadGraph project(long depth, Budget budget) {
        if (depth < 0) {
            throw new IllegalArgumentException("no approximation has the depth " + depth);
        }
        return Projection.of(minimal(budget), depth, budget).minimal(budget);
    }

    /** Nothing where the threads are bisimilar, and otherwise replies that tell them apart. Nearly linear. */
    public Optional<Difference> difference(ThreadGraph other, Budget budget) {
        return new Bisimulation(this, other).difference(budget);
    }

    /**
     * Recursive equations, the first for the whole thread: {@code T0 = a o T1}, {@code T1 = S <| b |> T0}. A state
     * that is used once is written in place, as far as an equation stays short. Linear.
     */
    public List<String> equations(Budget budget) {
        return new Equations(this).write(budget);
    }

    /** The name that {@link #equations} gives each state, or the empty string for one without an equation. Linear. */
    public IntFunction<String> names() {
        return new Equations(this)::name;
    }

    /** A sequence with this thread, of at most three instructions a state. Linear. */
    public Sequence toSequence() {
        return new Layout(this).sequence();
    }

    int next(int state, boolean reply) {
        return reply ? onTrue[state] : onFalse[state];
    }
}
