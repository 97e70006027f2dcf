package org.meadowbench.strategies.internal.allocation;

import static org.meadowbench.strategies.internal.circuit.Circuit.NONE;

import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.strategies.internal.circuit.Circuit;

/**
 * Gives the gates of a circuit variables, in the circuit's order. An instruction overwrites an operand and there is no
 * memory to spill to, so a value that is still wanted is copied or given up and computed again, whichever is cheaper.
 *
 * <p>Linear in the instructions written. With enough steps it succeeds whenever the circuit would fit as a tree,
 * and often beyond that.
 */
public final class Allocator {
    private static final int COPY_INTO_USED = 2;
    private static final int MOST_VICTIMS = 32;
    private static final int NEVER = Integer.MAX_VALUE / 4;

    private final Circuit circuit;
    private final int limit;
    private final Demand demand;
    private final Allocation code;
    private final int[] needs;
    private final int[] pins;
    private final int[] holders;
    // For each gate the next gate of the schedule that reads it, and for each operand the one after that.
    private final int[] nextRead;
    private final int[] readAfter;
    private final IntStack stale = new IntStack();
    private final IntStack frames = new IntStack();
    private int used;

    private Allocator(Circuit circuit, int registers) {
        int size = circuit.size();
        this.circuit = circuit;
        this.limit = Math.min(registers, 2 * size);
        this.demand = new Demand(circuit);
        this.code = new Allocation(circuit);
        this.needs = circuit.needs();
        this.pins = new int[size];
        this.holders = new int[limit];
        this.nextRead = new int[size];
        this.readAfter = new int[2 * size];
        for (int node = size - 1; node >= 0; node--) {
            for (int side = 0; side < circuit.gate(node).arity(); side++) {
                readAfter[2 * node + side] = nextRead[operand(node, side)];
            }
            for (int side = 0; side < circuit.gate(node).arity(); side++) {
                nextRead[operand(node, side)] = node;
            }
        }
    }

    /** Empty where the circuit does not fit in so many variables within so many steps. */
    public static Optional<Allocation> allocate(Circuit circuit, int registers, long mostSteps, Budget budget) {
        Allocator allocator = new Allocator(circuit, registers);
        boolean fits = allocator.run(mostSteps, budget);
        budget.spend((circuit.size() + allocator.code.steps() + allocator.demand.work() / 4) / 2);
        return fits ? Optional.of(allocator.code) : Optional.empty();
    }

    private boolean run(long mostSteps, Budget budget) {
        for (int node = 0; node < circuit.size(); node++) {
            boolean due = !circuit.isLeaf(node) || node == circuit.root();
            if (due && !produce(node, mostSteps, budget)) {
                return false;
            }
            for (int side = 0; side < circuit.gate(node).arity(); side++) {
                nextRead[operand(node, side)] = readAfter[2 * node + side];
            }
        }
        code.finish(demand.register(circuit.root()));
        return code.steps() <= mostSteps;
    }

    // Depth first, the needier operand first. A frame is a gate and how many of its operands are pinned.
    private boolean produce(int target, long mostSteps, Budget budget) {
        frames.push(3 * target);
        while (!frames.isEmpty()) {
            int frame = frames.pop();
            int node = frame / 3;
            int left = circuit.left(node);
            int right = circuit.right(node) == left ? NONE : circuit.right(node);
            int first = right == NONE || comesFirst(left, right) ? left : right;
            int second = first == left ? right : left;
            if (frame % 3 == 0 && first != NONE && !demand.isHeld(first)) {
                frames.push(frame);
                frames.push(3 * first);
            } else if (frame % 3 == 0 && second != NONE && !demand.isHeld(second)) {
                pins[first]++;
                frames.push(frame + 1);
                frames.push(3 * second);
            } else {
                if (frame % 3 == 1) {
                    pins[first]--;
                }
                if (!compute(node, left, right) || code.steps() > mostSteps || demand.work() > 256 * mostSteps) {
                    return false;
                }
                if ((code.steps() & 0xFFF) == 0) {
                    budget.check();
                }
            }
        }
        return true;
    }

    private boolean comesFirst(int left, int right) {
        return needs[left] != needs[right] ? needs[left] > needs[right] : left > right;
    }

    private boolean compute(int node, int left, int right) {
        int focus = left == NONE ? vacate(false) : focusFor(node, left, right);
        if (focus == NONE) {
            return false;
        }
        int other = right == NONE || holders[focus] == right ? left : right;
        boolean alone = right == NONE;
        code.write(node, focus, alone ? focus : demand.register(other));
        int overwritten = holders[focus];
        holders[focus] = node;
        demand.hold(node, focus);
        if (overwritten != NONE && demand.register(overwritten) == focus) {
            demand.lose(overwritten);
        }
        release(left);
        release(right);
        return true;
    }

    // A variable that holds an operand and may be overwritten: the operand's own, or a copy.
    private int focusFor(int node, int left, int right) {
        demand.read(left);
        if (right != NONE) {
            demand.read(right);
        }
        int leftCost = costOfLosing(left);
        int rightCost = right != NONE && circuit.gate(node).commutes() ? costOfLosing(right) : NEVER;
        boolean takeRight = rightCost < leftCost || (rightCost == leftCost && nextRead(node, 1) > nextRead(node, 0));
        int cheaper = takeRight ? right : left;
        int cost = Math.min(leftCost, rightCost);
        if (cost <= 1) {
            return demand.register(cheaper);
        }
        pin(left, right, 1);
        int copy = cost > costOfCopy() ? vacate(true) : NONE;
        pin(left, right, -1);
        if (copy == NONE) {
            return cost == NEVER ? NONE : demand.register(cheaper);
        }
        code.write(Allocation.COPY_BY_ADDING, copy, demand.register(left));
        holders[copy] = left;
        return copy;
    }

    private int costOfCopy() {
        if (used < limit) {
            return 1;
        }
        int register = hasStale() ? stale.peek() : victim();
        return register == NONE ? NEVER : COPY_INTO_USED + costOfLosing(holders[register]);
    }

    // An empty variable. One that was never used is zero already, so those are saved for copies.
    private int vacate(boolean zeroed) {
        boolean fresh = used < limit && (zeroed || !hasStale());
        int register = fresh ? used++ : hasStale() ? stale.pop() : victim();
        if (register == NONE) {
            return NONE;
        }
        if (!fresh) {
            demand.lose(holders[register]);
            if (zeroed) {
                code.write(Allocation.CLEAR, register, register);
            }
        }
        holders[register] = NONE;
        return register;
    }

    private boolean hasStale() {
        while (!stale.isEmpty() && demand.isWanted(holders[stale.peek()])) {
            stale.pop();
        }
        return !stale.isEmpty() && pins[holders[stale.peek()]] == 0;
    }

    private int victim() {
        int best = NONE;
        int bestCost = NEVER;
        // With many variables a window that moves with the code keeps this constant.
        int start = limit > MOST_VICTIMS ? code.steps() % limit : 0;
        for (int i = 0; i < limit && (i < MOST_VICTIMS || best == NONE); i++) {
            int register = (start + i) % limit;
            int cost = costOfLosing(holders[register]);
            if (cost < bestCost
                    || (cost == bestCost && best != NONE && nextRead[holders[register]] > nextRead[holders[best]])) {
                best = register;
                bestCost = cost;
            }
        }
        return best;
    }

    private void release(int operand) {
        if (operand != NONE && demand.isHeld(operand) && !demand.isWanted(operand)) {
            stale.push(demand.register(operand));
        }
    }

    private int costOfLosing(int node) {
        return pins[node] > 0 ? NEVER : demand.costOfLosing(node);
    }

    private void pin(int left, int right, int change) {
        pins[left] += change;
        if (right != NONE) {
            pins[right] += change;
        }
    }

    private int nextRead(int node, int side) {
        return readAfter[2 * node + side];
    }

    private int operand(int node, int side) {
        return side == 0 ? circuit.left(node) : circuit.right(node);
    }
}
