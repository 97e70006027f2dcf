package org.meadowbench.plugins.notations;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.meadowbench.common.Budget;

/** A stack of things to do, in place of recursion: what a step plans is done before what was planned earlier. */
final class Agenda {
    private final Deque<Runnable> steps = new ArrayDeque<>();

    void plan(Runnable... inOrder) {
        plan(Arrays.asList(inOrder));
    }

    void plan(List<Runnable> inOrder) {
        for (int index = inOrder.size() - 1; index >= 0; index--) {
            steps.push(inOrder.get(index));
        }
    }

    <T> void planForEach(List<T> items, Consumer<T> step) {
        plan(items.stream().<Runnable>map(item -> () -> step.accept(item)).toList());
    }

    void finish(Budget budget) {
        while (!steps.isEmpty()) {
            budget.spend(1);
            steps.pop().run();
        }
    }
}
