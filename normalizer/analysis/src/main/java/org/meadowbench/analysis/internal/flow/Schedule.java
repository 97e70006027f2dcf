package org.meadowbench.analysis.internal.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.meadowbench.common.Budget;

/**
 * A weak topological order (Bourdoncle) of the states that can still terminate. A loop takes consecutive positions:
 * its head, its body, and one more for its end, where the edges back to the head meet. So every edge leads to a later
 * position. Costs the size of the flow times the nesting of its loops.
 */
public final class Schedule {
    private final Flow flow;
    // A state, or the complement of a loop's number for that loop's end.
    private final int[] entries;
    private final int[] positions;
    private final int[] loopEnds;
    private final List<Integer> heads = new ArrayList<>();
    private final BitSet inLoop = new BitSet();
    private final int[] lastReads;
    private int length;

    public Schedule(Flow flow, Budget budget) {
        this.flow = flow;
        entries = new int[2 * flow.size()];
        positions = new int[flow.size()];
        loopEnds = new int[flow.size()];
        lastReads = new int[flow.registers()];
        arrange(budget);
        findLastReads();
    }

    public int loops() {
        return heads.size();
    }

    public int head(int loop) {
        return heads.get(loop);
    }

    public int position(int state) {
        return positions[state];
    }

    public boolean isLoopEnd(int position) {
        return entries[position] < 0;
    }

    /** The state at a position, or the number of the loop that ends there. */
    public int at(int position) {
        return isLoopEnd(position) ? ~entries[position] : entries[position];
    }

    public boolean isInLoop(int position) {
        return inLoop.get(position);
    }

    /** Where an edge from a position to a state that is not doomed arrives. */
    public int arrival(int from, int state) {
        return positions[state] > from ? positions[state] : loopEnds[state];
    }

    /** False only where no run from this position reads the register. */
    public boolean mayRead(int register, int position) {
        return lastReads[register] >= position;
    }

    /** The most steps of a terminating run, for a flow without loops. */
    public long longestPath() {
        int[] steps = new int[flow.size()];
        for (int position = length - 1; position >= 0; position--) {
            int state = entries[position];
            for (int edge = 0; edge < flow.edges(state); edge++) {
                steps[state] = Math.max(steps[state], 1 + steps[flow.successor(state, edge)]);
            }
        }
        return steps[flow.start()];
    }

    private void arrange(Budget budget) {
        Components components = new Components(flow);
        Deque<int[]> pending = new ArrayDeque<>();
        components.ofAll(budget).forEach(pending::push);
        int nesting = 0;
        while (!pending.isEmpty()) {
            int[] component = pending.pop();
            int first = component[0];
            boolean loop = first >= 0 && (component.length > 1 || leadsToItself(first));
            inLoop.set(length, loop || nesting > 0);
            if (first < 0) {
                loopEnds[head(~first)] = length;
                nesting--;
            } else {
                positions[first] = length;
            }
            entries[length++] = first;
            if (loop) {
                pending.push(new int[] {~heads.size()});
                heads.add(first);
                nesting++;
                components.within(component, budget).forEach(pending::push);
            }
        }
    }

    private boolean leadsToItself(int state) {
        return flow.edges(state) > 0
                && (flow.successor(state, 0) == state || flow.successor(state, flow.edges(state) - 1) == state);
    }

    private void findLastReads() {
        Arrays.fill(lastReads, -1);
        int reach = length;
        for (int position = length - 1; position >= 0; position--) {
            // What a loop reads anywhere, it may read again until its end.
            reach = inLoop.get(position) && inLoop.get(position + 1) ? reach : position;
            if (!isLoopEnd(position)) {
                for (int register : flow.reads(entries[position])) {
                    lastReads[register] = Math.max(lastReads[register], reach);
                }
            }
        }
    }
}
