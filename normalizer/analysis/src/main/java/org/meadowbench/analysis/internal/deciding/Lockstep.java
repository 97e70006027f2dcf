package org.meadowbench.analysis.internal.deciding;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meadowbench.analysis.internal.flow.Shape;
import org.meadowbench.common.Budget;
import org.meadowbench.pga.machine.Action;
import org.meadowbench.pga.machine.Executable;

/**
 * Sees whether two programs do the same step for step, but for the names of their auxiliary variables and for what they
 * do once they cannot terminate. That holds in every meadow, and needs no bound on loops.
 */
final class Lockstep {
    private static final long WORK_A_STATE = 32;

    private final Shape left;
    private final Shape right;
    private final Map<Integer, Integer> toRight = new HashMap<>(Map.of(Executable.OUTPUT, Executable.OUTPUT));
    private final Map<Integer, Integer> toLeft = new HashMap<>(toRight);

    private record Pair(int left, int right) {}

    private Lockstep(Shape left, Shape right) {
        this.left = left;
        this.right = right;
    }

    /** False promises nothing. Linear. */
    static boolean agree(Shape left, Shape right, Budget budget) {
        long work = WORK_A_STATE * (left.flow().size() + right.flow().size());
        return budget.attempt(work, new Lockstep(left, right)::walk).orElse(false);
    }

    private boolean walk(Budget budget) {
        Set<Pair> seen = new HashSet<>();
        Deque<Pair> pending = new ArrayDeque<>(List.of(new Pair(Executable.START, Executable.START)));
        while (!pending.isEmpty()) {
            budget.spend(2);
            Pair pair = pending.pop();
            if ((left.flow().isDoomed(pair.left) && right.flow().isDoomed(pair.right)) || !seen.add(pair)) {
                continue;
            }
            if (!match(left.flow().action(pair.left), right.flow().action(pair.right))) {
                return false;
            }
            for (int edge = 0; edge < 2; edge++) {
                pending.push(new Pair(
                        left.flow().successor(pair.left, edge), right.flow().successor(pair.right, edge)));
            }
        }
        return true;
    }

    private boolean match(Action first, Action second) {
        if (first.kind() != second.kind() || !match(first.focus(), second.focus())) {
            return false;
        }
        if (first.kind() == Action.Kind.LOAD) {
            return left.variables()
                    .get(first.argument())
                    .equals(right.variables().get(second.argument()));
        }
        return match(first.argument(), second.argument())
                && (first.kind() != Action.Kind.APPLY || first.operation().equals(second.operation()));
    }

    private boolean match(int first, int second) {
        return toRight.computeIfAbsent(first, unseen -> second) == second
                && toLeft.computeIfAbsent(second, unseen -> first) == first;
    }
}
