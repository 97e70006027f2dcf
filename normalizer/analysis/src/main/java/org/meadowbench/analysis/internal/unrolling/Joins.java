package org.meadowbench.analysis.internal.unrolling;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.analysis.internal.symbolic.TermBuilder;
import org.meadowbench.common.Budget;

/**
 * Merges the runs that meet at a join, with one selection for each live register in which they differ. Those that
 * parted last are merged first, so that structured code selects on its own tests and on nothing else.
 */
final class Joins {
    private final TermBuilder terms;
    private final Budget budget;

    Joins(TermBuilder terms, Budget budget) {
        this.terms = terms;
        this.budget = budget;
    }

    /** The arrivals have no input in common. Costs k log k comparisons for k of them. */
    Runs merge(List<Runs> arrivals, IntPredicate live) {
        if (arrivals.size() == 1) {
            return arrivals.get(0);
        }
        arrivals.sort(Comparator.comparing(Runs::guard, Guard::compare));
        Deque<Runs> waiting = new ArrayDeque<>();
        Runs current = arrivals.get(0);
        for (Runs next : arrivals.subList(1, arrivals.size())) {
            int fork = forkDepth(current, next);
            while (!waiting.isEmpty() && forkDepth(waiting.element(), current) >= fork) {
                current = merge(waiting.pop(), current, live);
            }
            waiting.push(current);
            current = next;
        }
        while (!waiting.isEmpty()) {
            current = merge(waiting.pop(), current, live);
        }
        return current;
    }

    private Runs merge(Runs left, Runs right, IntPredicate live) {
        budget.spend(16);
        Guard fork = left.guard().commonAncestor(right.guard());
        Guard leftBranch = left.guard().ancestorAt(fork.depth() + 1);
        Guard rightBranch = right.guard().ancestorAt(fork.depth() + 1);
        boolean oneTest = leftBranch.own().equals(rightBranch.own().negate());
        Condition isLeft;
        if (oneTest) {
            isLeft = leftBranch.own();
        } else if (left.guard().depth() <= right.guard().depth()) {
            isLeft = left.guard().beyond(fork, terms);
        } else {
            isLeft = right.guard().beyond(fork, terms).negate();
        }
        Registers registers = left.registers().merge(right.registers(), (register, first, second) -> {
            budget.spend(2);
            return live.test(register) ? terms.select(isLeft, first, second) : first;
        });

        fork.hold();
        left.guard().releaseTo(fork.depth());
        right.guard().releaseTo(fork.depth());
        Guard both = fork;
        if (!fork.isReunited()) {
            Condition either = oneTest
                    ? terms.choose(
                            isLeft,
                            left.guard().beyond(leftBranch, terms),
                            right.guard().beyond(rightBranch, terms))
                    : terms.or(left.guard().beyond(fork, terms), right.guard().beyond(fork, terms));
            both = fork.and(either, terms);
            fork.release();
        }
        return new Runs(
                both,
                registers,
                Math.min(left.fewestSteps(), right.fewestSteps()),
                Math.max(left.mostSteps(), right.mostSteps()));
    }

    private static int forkDepth(Runs left, Runs right) {
        return left.guard().commonAncestor(right.guard()).depth();
    }
}
