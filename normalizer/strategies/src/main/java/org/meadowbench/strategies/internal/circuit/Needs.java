package org.meadowbench.strategies.internal.circuit;

import static org.meadowbench.strategies.internal.circuit.Circuit.NONE;

import java.util.Arrays;

/**
 * How many variables suffice for each gate: the paper's count for a tree, which is also Ershov's, but for one kind of
 * sharing. Where both operands come from one value by short steps, as in {@code x*sign(x)}, that value is computed once.
 */
public final class Needs {
    private int[] needs;
    // The gate from which a gate comes by steps on one operand, and by steps whose other operand needs one variable.
    private int[] cores;
    private int[] stems;
    private int size;

    Needs(int expected) {
        needs = new int[expected + 1];
        cores = new int[expected + 1];
        stems = new int[expected + 1];
    }

    public static Needs of(Circuit circuit) {
        Needs needs = new Needs(circuit.size());
        for (int node = 0; node < circuit.size(); node++) {
            needs.add(circuit.left(node), circuit.right(node));
        }
        return needs;
    }

    public int at(int node) {
        return needs[node];
    }

    /** The value that the count takes to be kept while two operands are made of it, or {@link Circuit#NONE}. */
    public int shared(int left, int right) {
        if (cores[left] == cores[right]) {
            return needs[left] > 1 ? cores[left] : NONE;
        }
        return stems[left] == stems[right] && needs[left] > 2 ? stems[left] : NONE;
    }

    int size() {
        return size;
    }

    /** Notes the next gate, by its operands. */
    void add(int left, int right) {
        if (size == needs.length) {
            needs = Arrays.copyOf(needs, 2 * size);
            cores = Arrays.copyOf(cores, 2 * size);
            stems = Arrays.copyOf(stems, 2 * size);
        }
        if (right == NONE || right == left) {
            needs[size] = left == NONE ? 1 : needs[left];
            cores[size] = left == NONE ? size : cores[left];
            stems[size] = left == NONE ? size : stems[left];
        } else {
            boolean waits = needs[left] == needs[right] && shared(left, right) == NONE;
            needs[size] = Math.max(needs[left], needs[right]) + (waits ? 1 : 0);
            cores[size] = size;
            boolean shortStep = (needs[left] == 1) != (needs[right] == 1);
            stems[size] = shortStep ? stems[needs[left] == 1 ? right : left] : size;
        }
        size++;
    }
}
