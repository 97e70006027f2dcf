package org.meadowbench.pga.threads;

import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.pga.syntax.internal.Ints;

/** Unrolls a thread to a depth, level by level: a copy of each state that can be reached in so many steps. */
final class Projection {
    private final ThreadGraph thread;
    private final ThreadBuilder builder = new ThreadBuilder();
    // The latest copy of each state. Copies are numbered in order, so those of the level being made are the highest.
    private final int[] copies;
    private Ints level = new Ints();
    private int firstOfLevel = ThreadBuilder.DEADLOCK + 1;

    private Projection(ThreadGraph thread) {
        this.thread = thread;
        this.copies = new int[thread.size()];
    }

    static ThreadGraph of(ThreadGraph thread, long depth, Budget budget) {
        return thread.isFinite() && depth >= thread.size() ? thread : new Projection(thread).unroll(depth, budget);
    }

    private ThreadGraph unroll(long depth, Budget budget) {
        int start = copy(ThreadGraph.START, depth);
        for (long left = depth - 1; !level.isEmpty(); left--) {
            Ints states = level;
            int first = firstOfLevel;
            level = new Ints();
            firstOfLevel += states.size();
            budget.require(Limit.OUTPUT, firstOfLevel - ThreadBuilder.DEADLOCK - 1L);
            budget.spend(states.size());
            for (int index = 0; index < states.size(); index++) {
                int state = states.get(index);
                int whenTrue = copy(thread.onTrue(state), left);
                builder.define(first + index, thread.action(state), whenTrue, copy(thread.onFalse(state), left));
            }
        }
        return builder.build(start);
    }

    private int copy(int state, long depth) {
        if (depth == 0 || thread.kind(state) == ThreadGraph.Kind.DEADLOCK) {
            return ThreadBuilder.DEADLOCK;
        }
        if (thread.kind(state) == ThreadGraph.Kind.STOP) {
            return ThreadBuilder.STOP;
        }
        if (copies[state] < firstOfLevel) {
            copies[state] = builder.newState();
            level.add(state);
        }
        return copies[state];
    }
}
