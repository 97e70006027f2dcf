package org.meadowbench.strategies.internal.circuit;

import static org.meadowbench.strategies.internal.circuit.Circuit.NONE;

import java.util.Arrays;

/**
 * Makes gates in constant time each. Equal gates are one, and laws of all meadows that only remove gates, such as
 * {@code x*1 = x}, are applied at once.
 */
public final class CircuitBuilder {
    private final Symbols symbols;
    private Gate[] gates;
    private int[] lefts;
    private int[] rights;
    private int[] labels;
    // Open addressing; an entry is a gate's number plus one.
    private int[] table;
    private int size;

    public CircuitBuilder(Symbols symbols, int expectedSize) {
        int capacity = expectedSize + 8;
        this.symbols = symbols;
        this.gates = new Gate[capacity];
        this.lefts = new int[capacity];
        this.rights = new int[capacity];
        this.labels = new int[capacity];
        this.table = new int[4 * Integer.highestOneBit(capacity)];
    }

    public Symbols symbols() {
        return symbols;
    }

    public int size() {
        return size;
    }

    public Gate gate(int node) {
        return gates[node];
    }

    public int left(int node) {
        return lefts[node];
    }

    public int right(int node) {
        return rights[node];
    }

    public int label(int node) {
        return labels[node];
    }

    public int zero() {
        return intern(Gate.ZERO, NONE, NONE, 0);
    }

    public int one() {
        return intern(Gate.ONE, NONE, NONE, 0);
    }

    public int negate(int operand) {
        return switch (gates[operand]) {
            case ZERO -> operand;
            case NEGATE -> lefts[operand];
            default -> intern(Gate.NEGATE, operand, NONE, 0);
        };
    }

    public int invert(int operand) {
        return switch (gates[operand]) {
            case ZERO, ONE, SIGN -> operand;
            case INVERT -> lefts[operand];
            default -> intern(Gate.INVERT, operand, NONE, 0);
        };
    }

    public int sign(int operand) {
        return switch (gates[operand]) {
            case ZERO, ONE, SIGN -> operand;
            default -> intern(Gate.SIGN, operand, NONE, 0);
        };
    }

    public int add(int left, int right) {
        if (gates[left] == Gate.ZERO || gates[right] == Gate.ZERO) {
            return gates[left] == Gate.ZERO ? right : left;
        }
        int first = Math.min(left, right);
        int second = Math.max(left, right);
        return gates[second] == Gate.NEGATE && lefts[second] == first ? zero() : intern(Gate.ADD, first, second, 0);
    }

    public int subtract(int left, int right) {
        return add(left, negate(right));
    }

    public int multiply(int left, int right) {
        if (gates[left] == Gate.ZERO || gates[right] == Gate.ONE) {
            return left;
        }
        if (gates[right] == Gate.ZERO || gates[left] == Gate.ONE) {
            return right;
        }
        return intern(Gate.MULTIPLY, Math.min(left, right), Math.max(left, right), 0);
    }

    /** Any gate; operands that it does not have are {@link Circuit#NONE}. */
    public int make(Gate gate, int left, int right, int label) {
        return switch (gate) {
            case NEGATE -> negate(left);
            case INVERT -> invert(left);
            case SIGN -> sign(left);
            case ADD -> add(left, right);
            case MULTIPLY -> multiply(left, right);
            default -> intern(gate, left, right, label);
        };
    }

    /** Copies a gate of a circuit, given where its operands went. */
    public int copy(Circuit circuit, int node, int[] images) {
        int left = circuit.left(node);
        int right = circuit.right(node);
        return make(
                circuit.gate(node),
                left == NONE ? NONE : images[left],
                right == NONE ? NONE : images[right],
                circuit.label(node));
    }

    /** Copies a whole circuit, and gives its root. */
    public int include(Circuit circuit) {
        int[] images = new int[circuit.size()];
        Arrays.setAll(images, node -> copy(circuit, node, images));
        return images[circuit.root()];
    }

    /** The gates that the root depends on, in the order in which they were made. */
    public Circuit build(int root) {
        int[] places = new int[root + 1];
        places[root] = 1;
        int count = 0;
        for (int node = root; node >= 0; node--) {
            if (places[node] != 0) {
                count++;
                places[lefts[node] == NONE ? node : lefts[node]] = 1;
                places[rights[node] == NONE ? node : rights[node]] = 1;
            }
        }
        Gate[] keptGates = new Gate[count];
        int[] keptLefts = new int[count];
        int[] keptRights = new int[count];
        int[] keptLabels = new int[count];
        int place = 0;
        for (int node = 0; node <= root; node++) {
            if (places[node] != 0) {
                keptGates[place] = gates[node];
                keptLefts[place] = lefts[node] == NONE ? NONE : places[lefts[node]];
                keptRights[place] = rights[node] == NONE ? NONE : places[rights[node]];
                keptLabels[place] = labels[node];
                places[node] = place++;
            }
        }
        return new Circuit(symbols, keptGates, keptLefts, keptRights, keptLabels);
    }

    private int intern(Gate gate, int left, int right, int label) {
        int slot = slot(gate, left, right, label);
        if (table[slot] != 0) {
            return table[slot] - 1;
        }
        gates[size] = gate;
        lefts[size] = left;
        rights[size] = right;
        labels[size] = label;
        table[slot] = ++size;
        if (size == gates.length) {
            grow();
        }
        return size - 1;
    }

    private int slot(Gate gate, int left, int right, int label) {
        int hash = ((left * 0x9E3779B1 + right) * 0x85EBCA6B + label * 16 + gate.arity()) * 0xC2B2AE35;
        int slot = (hash ^ (hash >>> 15)) & (table.length - 1);
        while (table[slot] != 0) {
            int node = table[slot] - 1;
            if (gates[node] == gate && lefts[node] == left && rights[node] == right && labels[node] == label) {
                break;
            }
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }

    private void grow() {
        int capacity = 2 * size;
        gates = Arrays.copyOf(gates, capacity);
        lefts = Arrays.copyOf(lefts, capacity);
        rights = Arrays.copyOf(rights, capacity);
        labels = Arrays.copyOf(labels, capacity);
        table = new int[4 * Integer.highestOneBit(capacity)];
        for (int node = 0; node < size; node++) {
            table[slot(gates[node], lefts[node], rights[node], labels[node])] = node + 1;
        }
    }
}
