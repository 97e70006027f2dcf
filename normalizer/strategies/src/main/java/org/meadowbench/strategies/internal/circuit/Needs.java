package org.meadowbench.strategies.internal.circuit;

import static org.meadowbench.strategies.internal.circuit.Circuit.NONE;

import java.util.Arrays;

/**
 * How many variables each gate needs: the paper's count for a tree, which is also Ershov's, but for one kind of sharing.
 * Where both operands come from one value by short steps, as in {@code x*sign(x)}, that value is computed once.
 */
final class Needs {
    private int[] needs;
    // The gate from which a gate comes by steps that bring in at most a leaf; NONE if that is a leaf itself.
    private int[] stems;
    private int size;

    Needs(int expected) {
        needs = new int[expected + 1];
        stems = new int[expected + 1];
    }

    int size() {
        return size;
    }

    int of(int node) {
        return needs[node];
    }

    int[] toArray() {
        return needs;
    }

    boolean haveOneStem(int left, int right) {
        return stems[left] != NONE && stems[left] == stems[right];
    }

    /** Notes the next gate, by its operands. */
    void add(int left, int right) {
        if (size == needs.length) {
            needs = Arrays.copyOf(needs, 2 * size);
            stems = Arrays.copyOf(stems, 2 * size);
        }
        if (right == NONE || right == left) {
            needs[size] = left == NONE ? 1 : needs[left];
            stems[size] = left == NONE ? NONE : stems[left];
        } else {
            int greater = Math.max(needs[left], needs[right]);
            int other = needs[left] == 1 ? right : left;
            boolean shortStep = (needs[left] == 1) != (needs[right] == 1);
            needs[size] =
                    needs[left] != needs[right] || (greater > 2 && haveOneStem(left, right)) ? greater : greater + 1;
            stems[size] = shortStep ? stems[other] : size;
        }
        size++;
    }
}
