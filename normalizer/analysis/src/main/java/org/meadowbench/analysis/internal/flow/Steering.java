package org.meadowbench.analysis.internal.flow;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import org.meadowbench.common.Budget;

/**
 * For each state, the registers on which a later test can depend. They alone decide whether a run terminates, so a
 * run that comes back to a state with the same values in them never does. Where states times registers is too large
 * to tabulate, every register is taken to steer.
 */
public final class Steering {
    private static final long MOST_BITS = 1L << 28;

    private final Flow flow;
    private final BitSet[] steering;

    public Steering(Flow flow, Budget budget) {
        this.flow = flow;
        this.steering = new BitSet[flow.size()];
        BitSet initial = new BitSet();
        Arrays.fill(steering, initial);
        if ((long) flow.size() * flow.registers() > MOST_BITS) {
            initial.set(0, flow.registers());
        } else {
            propagate(budget);
        }
    }

    public boolean steers(int register, int state) {
        return steering[state].get(register);
    }

    public int[] at(int state) {
        return steering[state].stream().toArray();
    }

    /** Whether a later test can depend on what the assignment of this state stores. */
    public boolean needs(int state) {
        return flow.assigns(state) && steers(flow.focus(state), flow.successor(state, 0));
    }

    private void propagate(Budget budget) {
        Deque<Integer> pending = new ArrayDeque<>();
        for (int state = 0; state < flow.size(); state++) {
            if (flow.isTest(state)) {
                pending.push(state);
            }
        }
        while (!pending.isEmpty()) {
            budget.spend(2 + flow.registers() / 256);
            int state = pending.pop();
            BitSet before = flow.isDoomed(state) ? steering[state] : before(state);
            if (!before.equals(steering[state])) {
                steering[state] = before;
                flow.predecessors(state).forEach(pending::push);
            }
        }
    }

    private BitSet before(int state) {
        BitSet after = steering[flow.successor(state, 0)];
        if (!flow.isTest(state) && !needs(state)) {
            return after;
        }
        BitSet before = (BitSet) after.clone();
        if (flow.isTest(state)) {
            before.or(steering[flow.successor(state, 1)]);
        } else {
            before.clear(flow.focus(state));
        }
        for (int register : flow.reads(state)) {
            before.set(register);
        }
        return before.equals(after) ? after : before;
    }
}
