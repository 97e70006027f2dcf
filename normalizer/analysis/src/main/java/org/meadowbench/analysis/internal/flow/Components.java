package org.meadowbench.analysis.internal.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meadowbench.common.Budget;

/** Tarjan's strongly connected components of parts of a flow. Linear in the part, and without recursion. */
final class Components {
    private static final int UNVISITED = 0;
    private static final int CLOSED = Integer.MAX_VALUE;

    private final Flow flow;
    private final int[] number;
    private final int[] lowest;
    private final byte[] edgesTaken;
    private final int[] path;
    private final int[] open;

    Components(Flow flow) {
        this.flow = flow;
        number = new int[flow.size()];
        lowest = new int[flow.size()];
        edgesTaken = new byte[flow.size()];
        path = new int[flow.size()];
        open = new int[flow.size()];
        for (int state = 0; state < flow.size(); state++) {
            number[state] = flow.isDoomed(state) ? CLOSED : UNVISITED;
        }
    }

    /** The components that the start reaches, last first, each beginning with the state that it was entered by. */
    List<int[]> ofAll(Budget budget) {
        List<int[]> found = new ArrayList<>();
        visit(flow.start(), found, budget);
        return found;
    }

    /** Those into which a component falls without its first state. */
    List<int[]> within(int[] component, Budget budget) {
        for (int index = 1; index < component.length; index++) {
            number[component[index]] = UNVISITED;
            edgesTaken[component[index]] = 0;
        }
        List<int[]> found = new ArrayList<>();
        for (int edge = 0; edge < flow.edges(component[0]); edge++) {
            visit(flow.successor(component[0], edge), found, budget);
        }
        return found;
    }

    private void visit(int root, List<int[]> found, Budget budget) {
        int count = 0;
        int opened = 0;
        int depth = number[root] == UNVISITED ? 1 : 0;
        path[0] = root;
        while (depth > 0) {
            budget.spend(1);
            int state = path[depth - 1];
            if (number[state] == UNVISITED) {
                number[state] = ++count;
                lowest[state] = count;
                open[opened++] = state;
            }
            if (edgesTaken[state] < flow.edges(state)) {
                int next = flow.successor(state, edgesTaken[state]);
                if (number[next] == UNVISITED) {
                    path[depth++] = next;
                } else {
                    lowest[state] = Math.min(lowest[state], number[next] == CLOSED ? CLOSED : lowest[next]);
                    edgesTaken[state]++;
                }
                continue;
            }
            depth--;
            if (lowest[state] == number[state]) {
                int end = opened;
                do {
                    number[open[--opened]] = CLOSED;
                } while (open[opened] != state);
                found.add(Arrays.copyOfRange(open, opened, end));
            }
        }
    }
}
