package org.meadowbench.pga.threads;

import java.util.List;

/** A thread whose states, numbered from 0, may be unreachable and in any order. At most one is S, and one D. */
abstract class Shape {
    static final int STOP = -1;
    static final int DEADLOCK = -2;

    abstract List<String> actions();

    abstract int size();

    abstract int start();

    /** The index of the state's action, {@link #STOP} or {@link #DEADLOCK}. */
    abstract int label(int state);

    /** Asked only of states with an action. */
    abstract int next(int state, boolean reply);

    /** The reachable part, in reverse postorder. Linear. */
    final ThreadGraph graph() {
        int[] finished = new int[size()];
        int count = search(finished);
        int[] labels = new int[count];
        int[] onTrue = new int[count];
        int[] onFalse = new int[count];
        for (int state = 0; state < finished.length; state++) {
            if (finished[state] > 0) {
                int number = count - finished[state];
                labels[number] = label(state);
                onTrue[number] = labels[number] < 0 ? number : count - finished[next(state, true)];
                onFalse[number] = labels[number] < 0 ? number : count - finished[next(state, false)];
            }
        }
        return new ThreadGraph(actions(), labels, onTrue, onFalse);
    }

    /** Depth first, noting from 1 up the order in which states are left. False goes first, and so is numbered last. */
    private int search(int[] finished) {
        int open = -1;
        int count = 0;
        int[] path = new int[finished.length];
        int depth = 0;
        path[0] = start();
        finished[start()] = open;
        while (depth >= 0) {
            int state = path[depth];
            int child = state;
            if (label(state) >= 0) {
                child = next(state, false);
                child = finished[child] == 0 ? child : next(state, true);
            }
            if (finished[child] == 0) {
                finished[child] = open;
                path[++depth] = child;
            } else {
                finished[state] = ++count;
                depth--;
            }
        }
        return count;
    }
}
