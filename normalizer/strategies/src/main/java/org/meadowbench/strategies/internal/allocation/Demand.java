package org.meadowbench.strategies.internal.allocation;

import static org.meadowbench.strategies.internal.circuit.Circuit.NONE;

import java.util.Arrays;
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
    private int visit;
    private long work;

    Demand(Circuit circuit) {
        this.circuit = circuit;
        this.readers = circuit.readers();
        this.registers = new int[circuit.size()];
        this.visits = new int[circuit.size()];
        Arrays.fill(registers, NONE);
        readers[circuit.root()]++;
    }

    boolean isWanted(int node) {
        return readers[node] > 0;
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
        readers[node]--;
    }

    /** Notes that the value is overwritten. */
    void lose(int node) {
        registers[node] = NONE;
        if (isWanted(node)) {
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

    /** About how many instructions it would add to overwrite this value now; all that are dear count the same. */
    int costOfLosing(int node) {
        if (!isWanted(node) || circuit.isLeaf(node)) {
            return isWanted(node) ? 1 : 0;
        }
        visit++;
        int cost = 1;
        pushOperands(node);
        while (!pending.isEmpty() && cost < DEAREST) {
            int operand = pending.pop();
            work++;
            if (visits[operand] != visit) {
                visits[operand] = visit;
                // An operand that is there, or will be, is not free: it has to be kept, and perhaps copied.
                cost++;
                if (!isHeld(operand) && !isWanted(operand)) {
                    pushOperands(operand);
                }
            }
        }
        pending.clear();
        return cost;
    }

    /** The gates that were visited so far. */
    long work() {
        return work;
    }

    private void pushOperands(int node) {
        if (circuit.left(node) != NONE) {
            pending.push(circuit.left(node));
        }
        if (circuit.right(node) != NONE && circuit.right(node) != circuit.left(node)) {
            pending.push(circuit.right(node));
        }
    }
}
