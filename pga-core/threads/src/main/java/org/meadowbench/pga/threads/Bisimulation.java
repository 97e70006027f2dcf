package org.meadowbench.pga.threads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.pga.syntax.Instruction;
import org.meadowbench.pga.syntax.internal.Ints;

/** The test of Hopcroft and Karp: pairs of states are merged breadth first, until two that differ meet. */
final class Bisimulation {
    private final ThreadGraph left;
    private final ThreadGraph right;
    // Union-find over the states of both, those of the right after those of the left. A root holds minus its size.
    private final int[] parents;
    private final Ints lefts = new Ints();
    private final Ints rights = new Ints();
    // For each pair, twice the pair that led to it, plus one where the reply was false.
    private final Ints origins = new Ints();

    Bisimulation(ThreadGraph left, ThreadGraph right) {
        this.left = left;
        this.right = right;
        this.parents = new int[left.size() + right.size()];
        Arrays.fill(parents, -1);
    }

    Optional<Difference> difference(Budget budget) {
        merge(ThreadGraph.START, ThreadGraph.START, 0);
        for (int pair = 0; pair < lefts.size(); pair++) {
            budget.spend(1);
            int first = lefts.get(pair);
            int second = rights.get(pair);
            boolean acts = left.kind(first) == ThreadGraph.Kind.ACTION;
            if (left.kind(first) != right.kind(second)
                    || (acts && !left.action(first).equals(right.action(second)))) {
                return Optional.of(new Difference(trace(pair), describe(left, first), describe(right, second)));
            }
            merge(left.onTrue(first), right.onTrue(second), 2 * pair);
            merge(left.onFalse(first), right.onFalse(second), 2 * pair + 1);
        }
        return Optional.empty();
    }

    private void merge(int first, int second, int origin) {
        int one = root(first);
        int other = root(left.size() + second);
        if (one != other) {
            int larger = parents[one] <= parents[other] ? one : other;
            int smaller = one + other - larger;
            parents[larger] += parents[smaller];
            parents[smaller] = larger;
            lefts.add(first);
            rights.add(second);
            origins.add(origin);
        }
    }

    private int root(int state) {
        int at = state;
        while (parents[at] >= 0) {
            int parent = parents[at];
            parents[at] = parents[parent] >= 0 ? parents[parent] : parent;
            at = parents[at];
        }
        return at;
    }

    private List<Difference.Exchange> trace(int last) {
        List<Difference.Exchange> trace = new ArrayList<>();
        for (int pair = last; pair > 0; pair = origins.get(pair) / 2) {
            int origin = origins.get(pair);
            trace.add(new Difference.Exchange(left.action(lefts.get(origin / 2)), origin % 2 == 0));
        }
        Collections.reverse(trace);
        return trace;
    }

    private static String describe(ThreadGraph thread, int state) {
        return switch (thread.kind(state)) {
            case STOP -> "S";
            case DEADLOCK -> "D";
            case ACTION -> "the action " + Instruction.basic(thread.action(state));
        };
    }
}
