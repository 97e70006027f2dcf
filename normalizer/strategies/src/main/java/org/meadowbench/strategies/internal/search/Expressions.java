package org.meadowbench.strategies.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meadowbench.strategies.internal.circuit.Gate;

/**
 * Small expressions over a circuit's gates, each with its values at a few key lanes, by which they are looked up. An
 * expression is a literal (a gate, or one unary operation on it) or the sum or product of two literals. Reused from
 * gate to gate, since the search makes millions.
 */
final class Expressions {
    static final int KEYS = 3;
    static final int NONE = -1;

    private static final int CAPACITY = 2048;
    private static final int BUCKET_BITS = 12;

    private final int[] values = new int[KEYS * CAPACITY];
    private final int[] firsts = new int[CAPACITY];
    private final int[] seconds = new int[CAPACITY];
    private final boolean[] products = new boolean[CAPACITY];
    private final int[] gates = new int[CAPACITY];
    private final long[] keeps = new long[CAPACITY];
    private final int[] heads = new int[1 << BUCKET_BITS];
    private final int[] nexts = new int[CAPACITY];
    private final List<Shape> literals = new ArrayList<>();
    private int size;

    void clear() {
        Arrays.fill(heads, NONE);
        literals.clear();
        size = 0;
    }

    int size() {
        return size;
    }

    /** Literals come before all pairs. */
    int addLiteral(Shape shape, int[] key, int newGates, long kept) {
        literals.add(shape);
        seconds[size] = NONE;
        return add(key, newGates, kept);
    }

    void addPair(boolean product, int first, int second, int[] key) {
        firsts[size] = first;
        seconds[size] = second;
        products[size] = product;
        add(key, 1 + gates[first] + (first == second ? 0 : gates[second]), keeps[first] | keeps[second]);
    }

    int value(int expression, int key) {
        return values[KEYS * expression + key];
    }

    /** The gates that the expression adds to the circuit. */
    int gates(int expression) {
        return gates[expression];
    }

    /** As {@link Window#keeps}. */
    long keeps(int expression) {
        return keeps[expression];
    }

    /** An expression with these values, or {@link #NONE}. */
    int find(int[] key) {
        return skip(heads[bucket(key)], key);
    }

    /** Another one after what {@link #find} gave. */
    int next(int expression, int[] key) {
        return skip(nexts[expression], key);
    }

    Shape shape(int expression) {
        return seconds[expression] == NONE
                ? literals.get(expression)
                : new Shape.Binary(
                        products[expression] ? Gate.MULTIPLY : Gate.ADD,
                        literals.get(firsts[expression]),
                        literals.get(seconds[expression]));
    }

    private int add(int[] key, int newGates, long kept) {
        int bucket = bucket(key);
        for (int i = 0; i < KEYS; i++) {
            values[KEYS * size + i] = key[i];
        }
        gates[size] = newGates;
        keeps[size] = kept;
        nexts[size] = heads[bucket];
        heads[bucket] = size;
        return size++;
    }

    private int skip(int start, int[] key) {
        int expression = start;
        while (expression != NONE
                && (value(expression, 0) != key[0]
                        || value(expression, 1) != key[1]
                        || value(expression, 2) != key[2])) {
            expression = nexts[expression];
        }
        return expression;
    }

    private static int bucket(int[] key) {
        return (((key[0] * 0x9E3779B1 + key[1]) * 0x85EBCA6B + key[2]) * 0xC2B2AE35) >>> (Integer.SIZE - BUCKET_BITS);
    }
}
