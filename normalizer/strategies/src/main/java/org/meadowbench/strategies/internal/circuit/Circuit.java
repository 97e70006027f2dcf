package org.meadowbench.strategies.internal.circuit;

import java.util.Arrays;
import java.util.List;
import org.meadowbench.meadow.term.Term;

/**
 * Distinct gates, operands before their users and the result last. The order is also the schedule: the allocator
 * computes the gates as they stand, except that it fetches those without operands when they are needed. Immutable.
 */
public final class Circuit {
    /** The operand that a gate does not have. */
    public static final int NONE = -1;

    private final Symbols symbols;
    private final Gate[] gates;
    private final int[] lefts;
    private final int[] rights;
    private final int[] labels;

    Circuit(Symbols symbols, Gate[] gates, int[] lefts, int[] rights, int[] labels) {
        this.symbols = symbols;
        this.gates = gates;
        this.lefts = lefts;
        this.rights = rights;
        this.labels = labels;
    }

    public Symbols symbols() {
        return symbols;
    }

    public int size() {
        return gates.length;
    }

    public int root() {
        return gates.length - 1;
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

    /** The number in {@link #symbols} of an input or of a plugin's operation. */
    public int label(int node) {
        return labels[node];
    }

    public boolean isLeaf(int node) {
        return lefts[node] == NONE;
    }

    /** The same gates in another order, which lists each once and after its operands. */
    public Circuit reordered(int[] order) {
        int size = size();
        int[] places = new int[size];
        Circuit result = new Circuit(symbols, new Gate[size], new int[size], new int[size], new int[size]);
        for (int place = 0; place < size; place++) {
            int node = order[place];
            places[node] = place;
            result.gates[place] = gates[node];
            result.lefts[place] = lefts[node] == NONE ? NONE : places[lefts[node]];
            result.rights[place] = rights[node] == NONE ? NONE : places[rights[node]];
            result.labels[place] = labels[node];
        }
        return result;
    }

    /** For each gate, how many gates read it. A gate such as {@code x*x} counts once. */
    public int[] readers() {
        int[] readers = new int[size()];
        for (int node = 0; node < size(); node++) {
            if (lefts[node] != NONE) {
                readers[lefts[node]]++;
            }
            if (rights[node] != NONE && rights[node] != lefts[node]) {
                readers[rights[node]]++;
            }
        }
        return readers;
    }

    /** For each gate, the length of the longest way down to a leaf. */
    public int[] depths() {
        int[] depths = new int[size()];
        for (int node = 0; node < size(); node++) {
            int right = rights[node] == NONE ? 0 : depths[rights[node]];
            depths[node] = isLeaf(node) ? 0 : 1 + Math.max(depths[lefts[node]], right);
        }
        return depths;
    }

    /** The same gates in the same order. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Circuit that
                && Arrays.equals(gates, that.gates)
                && Arrays.equals(lefts, that.lefts)
                && Arrays.equals(rights, that.rights)
                && Arrays.equals(labels, that.labels);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(lefts) + Arrays.hashCode(rights);
    }

    public Term term() {
        Term[] terms = new Term[size()];
        for (int node = 0; node < size(); node++) {
            terms[node] = switch (gates[node]) {
                case INPUT -> Term.variable(symbols.input(labels[node]));
                case ZERO -> Term.ZERO;
                case ONE -> Term.ONE;
                case NEGATE -> terms[lefts[node]].negate();
                case INVERT -> terms[lefts[node]].inverse();
                case SIGN -> terms[lefts[node]].sign();
                case ADD -> terms[lefts[node]].plus(terms[rights[node]]);
                case MULTIPLY -> terms[lefts[node]].times(terms[rights[node]]);
                case APPLY_0 -> Term.apply(symbols.operation(labels[node]), List.of());
                case APPLY_1 -> Term.apply(symbols.operation(labels[node]), List.of(terms[lefts[node]]));
                case APPLY_2 ->
                    Term.apply(symbols.operation(labels[node]), List.of(terms[lefts[node]], terms[rights[node]]));
            };
        }
        return terms[root()];
    }
}
