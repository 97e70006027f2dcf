package org.meadowbench.strategies.internal.allocation;

import static org.meadowbench.strategies.internal.circuit.Circuit.NONE;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Needs;

/**
 * Gives the gates of a circuit variables. An instruction overwrites an operand and there is no memory to spill to, so a
 * value that is still wanted is copied or given up and computed again, whichever is cheaper. Linear in the instructions
 * that it writes, and without recursion.
 */
public final class Allocator {
    private static final int VISITS_A_STEP = 128;
    private static final int STEPS_BETWEEN_CHECKS = 4096;

    // The stages of a gate on the stack, by what it is waiting for.
    private static final int START = 0;
    private static final int SHARED = 1;
    private static final int FIRST_WITH_SHARED = 2;
    private static final int FIRST = 3;
    private static final int SECOND = 4;

    private final Circuit circuit;
    private final long mostSteps;
    private final Demand demand;
    private final Allocation code;
    private final Variables variables;
    private final Budget budget;
    private final IntStack frames = new IntStack();
    private @Nullable Needs needs;

    private Allocator(Circuit circuit, Room room, long mostSteps, Budget budget) {
        this.circuit = circuit;
        this.mostSteps = Math.min(mostSteps, Integer.MAX_VALUE / 8);
        this.demand = new Demand(circuit, room.spillPrice());
        this.code = new Allocation(circuit, room);
        this.variables = new Variables(Math.min(room.registers(), 2 * circuit.size()), circuit.size(), demand, code);
        this.budget = budget;
    }

    /** Empty where the circuit was not fitted into the room within so many steps. */
    public static Optional<Allocation> allocate(Circuit circuit, Room room, long mostSteps, Budget budget) {
        Allocator allocator = new Allocator(circuit, room, mostSteps, budget);
        boolean fits = allocator.run(room.scheduled());
        budget.spend((circuit.size() + allocator.code.steps() + allocator.demand.work() / 2) / 2);
        return fits ? Optional.of(allocator.code) : Optional.empty();
    }

    private boolean run(boolean scheduled) {
        for (int node = 0; node < circuit.root() && scheduled; node++) {
            if (!circuit.isLeaf(node) && !produce(node)) {
                return false;
            }
        }
        if (!produce(circuit.root())) {
            return false;
        }
        code.finish(demand.register(circuit.root()), demand.spills());
        return code.steps() <= mostSteps;
    }

    private boolean produce(int target) {
        demand.reach(target);
        push(target, START);
        while (!frames.isEmpty()) {
            int stage = frames.pop();
            int node = frames.pop();
            int left = demand.isLeaf(node) ? NONE : circuit.left(node);
            int right = left == NONE || circuit.right(node) == left ? NONE : circuit.right(node);
            boolean ready = right == NONE ? left == NONE || has(left, node, START) : hasBoth(node, left, right, stage);
            if (ready && !(compute(node, left, right) && mayGoOn())) {
                return false;
            }
        }
        demand.pass(target);
        return true;
    }

    // Depth first: a value that both operands share, then the needier operand, then the other. Each is pinned
    // meanwhile.
    private boolean hasBoth(int node, int left, int right, int stage) {
        if (stage == START && demand.isHeld(left) && demand.isHeld(right)) {
            return true;
        }
        boolean simple = circuit.isLeaf(left) || circuit.isLeaf(right);
        int shared = simple ? NONE : needs().shared(left, right);
        int first = (simple ? circuit.isLeaf(right) : needs().at(left) > needs().at(right)) ? left : right;
        int second = left + right - first;
        boolean sharing = stage == SHARED || (stage == START && shared != NONE);
        if (sharing) {
            if (!has(shared, node, SHARED)) {
                return false;
            }
            variables.pin(shared, 1);
        }
        if (stage != SECOND) {
            if (!has(first, node, sharing ? FIRST_WITH_SHARED : FIRST)) {
                return false;
            }
            variables.pin(sharing || stage == FIRST_WITH_SHARED ? shared : NONE, -1);
            variables.pin(first, 1);
        }
        if (!has(second, node, SECOND)) {
            return false;
        }
        variables.pin(first, -1);
        return true;
    }

    // Whether the value is held. If not, it is put on the stack, on top of the gate that waits for it.
    private boolean has(int wanted, int waiting, int stage) {
        if (!demand.isHeld(wanted)) {
            push(waiting, stage);
            push(wanted, START);
        }
        return demand.isHeld(wanted);
    }

    private void push(int node, int stage) {
        frames.push(node);
        frames.push(stage);
    }

    private boolean mayGoOn() {
        if (code.steps() % STEPS_BETWEEN_CHECKS == 0) {
            budget.check();
        }
        return code.steps() <= mostSteps && demand.work() <= VISITS_A_STEP * mostSteps;
    }

    private boolean compute(int node, int left, int right) {
        boolean wanted = demand.isWanted(node);
        int focus = left == NONE ? variables.vacate() : focusFor(node, left, right, wanted);
        if (focus == NONE) {
            return false;
        }
        int argument = right == NONE ? focus : demand.register(variables.holder(focus) == right ? left : right);
        code.write(node, focus, argument);
        variables.assign(focus, node);
        variables.release(left);
        variables.release(right);
        return true;
    }

    // A variable that holds an operand and may be overwritten: the operand's own, or a copy.
    private int focusFor(int node, int left, int right, boolean wanted) {
        // A gate that nobody wanted was not counted among its operands' readers.
        if (wanted) {
            demand.read(left);
            demand.read(right);
        }
        int leftCost = variables.costOfLosing(left);
        int rightCost =
                right != NONE && circuit.gate(node).commutes() ? variables.costOfLosing(right) : Variables.NEVER;
        boolean takeRight = rightCost < leftCost || (rightCost == leftCost && demand.isRightReadLater(node));
        int cost = Math.min(leftCost, rightCost);
        int focus = cost == Variables.NEVER ? NONE : demand.register(takeRight ? right : left);
        if (cost > 1) {
            variables.pin(left, 1);
            variables.pin(right, 1);
            int costOfCopy = variables.costOfCopy();
            focus = costOfCopy < cost ? variables.copy(left) : focus;
            variables.pin(left, -1);
            variables.pin(right, -1);
        }
        return focus;
    }

    private Needs needs() {
        if (needs == null) {
            needs = Needs.of(circuit);
        }
        return needs;
    }
}
