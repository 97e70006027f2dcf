package org.meadowbench.strategies.internal.allocation;

import static org.meadowbench.strategies.internal.circuit.Circuit.NONE;

/** The auxiliary variables while code is written: what each holds, and which is best overwritten. */
final class Variables {
    /** The cost of what cannot be done. */
    static final int NEVER = Integer.MAX_VALUE / 4;

    private static final int COPY_INTO_USED = 2;
    private static final int MOST_VICTIMS = 32;

    private final Demand demand;
    private final Allocation code;
    private final int[] holders;
    private final int[] pins;
    private final IntStack stale = new IntStack();
    private int used;

    Variables(int count, int gates, Demand demand, Allocation code) {
        this.demand = demand;
        this.code = code;
        this.holders = new int[count];
        this.pins = new int[gates];
    }

    /** While a gate has pins its value is not overwritten. */
    void pin(int node, int change) {
        if (node != NONE) {
            pins[node] += change;
        }
    }

    int costOfLosing(int node) {
        return pins[node] > 0 ? NEVER : demand.costOfLosing(node);
    }

    int costOfCopy() {
        if (used < holders.length) {
            return 1;
        }
        int register = hasStale() ? stale.peek() : victim();
        return register == NONE ? NEVER : COPY_INTO_USED + costOfLosing(holders[register]);
    }

    /** A variable with a copy of a value that is held and pinned. It needs a {@link #costOfCopy} short of never. */
    int copy(int node) {
        boolean fresh = used < holders.length;
        int register = fresh ? used++ : vacate();
        if (!fresh) {
            code.write(Allocation.CLEAR, register, register);
        }
        code.write(Allocation.COPY_BY_ADDING, register, demand.register(node));
        holders[register] = node;
        return register;
    }

    /** An empty variable, or none. One that was never used is zero already, so those are saved for copies. */
    int vacate() {
        boolean fresh = used < holders.length && !hasStale();
        int register = fresh ? used++ : hasStale() ? stale.pop() : victim();
        if (register != NONE) {
            if (!fresh) {
                demand.lose(holders[register]);
            }
            holders[register] = NONE;
        }
        return register;
    }

    int holder(int register) {
        return holders[register];
    }

    void assign(int register, int node) {
        int overwritten = holders[register];
        holders[register] = node;
        demand.hold(node, register);
        if (overwritten != NONE && demand.register(overwritten) == register) {
            demand.lose(overwritten);
        }
    }

    /** Notes that a value may have been read for the last time. */
    void release(int node) {
        if (node != NONE && demand.isHeld(node) && !demand.isWanted(node)) {
            stale.push(demand.register(node));
        }
    }

    private boolean hasStale() {
        while (!stale.isEmpty() && demand.isWanted(holders[stale.peek()])) {
            stale.pop();
        }
        return !stale.isEmpty() && pins[holders[stale.peek()]] == 0;
    }

    private int victim() {
        int best = NONE;
        double bestCost = NEVER;
        // With many variables a window that moves with the code keeps this constant.
        int start = holders.length > MOST_VICTIMS ? code.steps() % holders.length : 0;
        for (int i = 0; i < holders.length && (i < MOST_VICTIMS || best == NONE); i++) {
            int register = start + i < holders.length ? start + i : start + i - holders.length;
            int holder = holders[register];
            // A value that is read late would keep its variable for long, but that counts for much less than its cost.
            double cost = pins[holder] > 0
                    ? NEVER
                    : demand.costOfLosing(holder) / Math.sqrt(Math.sqrt(demand.distance(holder)));
            if (cost < bestCost) {
                best = register;
                bestCost = cost;
            }
        }
        return best;
    }
}
