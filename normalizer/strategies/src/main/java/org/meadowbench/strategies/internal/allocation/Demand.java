package org.meadowbench.strategies.internal.allocation;

import static org.meadowbench.strategies.internal.circuit.Circuit.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meadowbench.strategies.internal.circuit.Circuit;

/**
 * Which gates are held in a variable, and which are still to be read. A gate that is wanted and not held wants its
 * operands, so giving up a value revives as much of its history as is needed to compute it again.
 */
final class Demand {
    private static final int DEAREST = 48;

    private final Circuit circuit;
    private final int[] readers;
    private final int[] registers;
    private final int[] visits;
    private final IntStack pending = new IntStack();
    private final boolean[] spilled;
    private final int spillPrice;
    // For each gate the next gate of the schedule that reads it, and for each operand the one after that.
    private final int[] nextRead;
    private final int[] readAfter;
    private int now;
    private int spills;
    private int visit;
    private long work;
    private int @Nullable [] depths;

    Demand(Circuit circuit, int spillPrice) {
        this.spillPrice = spillPrice;
        this.spilled = new boolean[circuit.size()];
        this.circuit = circuit;
        this.readers = circuit.readers();
        this.registers = new int[circuit.size()];
        this.visits = new int[circuit.size()];
        Arrays.fill(registers, NONE);
        readers[circuit.root()]++;
        this.nextRead = new int[circuit.size()];
        this.readAfter = new int[2 * circuit.size()];
        for (int node = circuit.root(); node >= 0; node--) {
            if (!circuit.isLeaf(node)) {
                readAfter[2 * node] = nextRead[circuit.left(node)];
                readAfter[2 * node + 1] = nextRead[secondOperand(node)];
                nextRead[circuit.left(node)] = node;
                nextRead[secondOperand(node)] = node;
            }
        }
    }

    boolean isWanted(int node) {
        return readers[node] > 0;
    }

    /** Whether one instruction brings the value, without operands. */
    boolean isLeaf(int node) {
        return circuit.isLeaf(node) || spilled[node];
    }

    int spills() {
        return spills;
    }

    boolean isHeld(int node) {
        return registers[node] != NONE;
    }

    int register(int node) {
        return registers[node];
    }

    void hold(int node, int register) {
        registers[node] = register;
    }

    /** Notes that one reader has had this operand. */
    void read(int node) {
        if (node != NONE) {
            readers[node]--;
        }
    }

    /** Notes that the schedule has come to this gate. */
    void reach(int node) {
        now = node;
    }

    /** Notes that the schedule is done with this gate. */
    void pass(int node) {
        if (!circuit.isLeaf(node)) {
            nextRead[circuit.left(node)] = readAfter[2 * node];
            nextRead[secondOperand(node)] = readAfter[2 * node + 1];
        }
    }

    /** How far on in the schedule the value is read; at least 1. */
    int distance(int node) {
        return Math.max(1, nextRead[node] - now);
    }

    /** Whether, after this gate, its right operand is read later than its left one. */
    boolean isRightReadLater(int node) {
        return readAfter[2 * node + 1] > readAfter[2 * node];
    }

    /** Notes that the value is overwritten. */
    void lose(int node) {
        registers[node] = NONE;
        if (spillPrice < DEAREST && costOfLosing(node) == spillPrice) {
            spilled[node] = true;
            spills++;
        } else if (isWanted(node)) {
            pushOperands(node);
        }
        while (!pending.isEmpty()) {
            int operand = pending.pop();
            work++;
            if (readers[operand]++ == 0 && !isHeld(operand)) {
                pushOperands(operand);
            }
        }
    }

    /** About how many instructions it would add to overwrite this value now; the dear ones go by their depth. */
    int costOfLosing(int node) {
        if (!isWanted(node) || isLeaf(node)) {
            return isWanted(node) ? 1 : 0;
        }
        visit++;
        int cost = 1;
        pushOperands(node);
        while (!pending.isEmpty() && cost < Math.min(DEAREST, spillPrice)) {
            int operand = pending.pop();
            work++;
            if (visits[operand] != visit) {
                visits[operand] = visit;
                // An operand that is there is not free: it has to be kept, and perhaps copied.
                cost++;
                if (!isHeld(operand)) {
                    pushOperands(operand);
                }
            }
        }
        pending.clear();
        return cost < DEAREST ? cost : DEAREST + depth(node);
    }

    /** The gates that were visited so far. */
    long work() {
        return work;
    }

    private int secondOperand(int node) {
        return circuit.right(node) == NONE ? circuit.left(node) : circuit.right(node);
    }

    private int depth(int node) {
        if (depths == null) {
            depths = circuit.depths();
        }
        return depths[node];
    }

    private void pushOperands(int node) {
        if (isLeaf(node)) {
            return;
        }
        pending.push(circuit.left(node));
        if (circuit.right(node) != NONE && circuit.right(node) != circuit.left(node)) {
            pending.push(circuit.right(node));
        }
    }
}
