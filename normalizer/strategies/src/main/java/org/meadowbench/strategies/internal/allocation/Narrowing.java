package org.meadowbench.strategies.internal.allocation;

import static org.meadowbench.strategies.internal.circuit.Circuit.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.strategies.internal.circuit.Circuit;

/**
 * An order in which few values are alive at once, by a beam search from the result back to the inputs. It recovers the
 * order of a long program that kept its state in a few variables. Linear in the circuit.
 */
public final class Narrowing {
    private static final int BEAM = 24;
    private static final int MOST_ALIVE = 12;
    // A gate this close to the leaves is computed again rather than kept.
    private static final int SHALLOW = 2;

    /** The gates that are placed, the earliest in the program first. */
    private record Placed(int node, @Nullable Placed later) {}

    /** The values that are alive before the placed gates, each with the number of its readers that are not placed. */
    private static final class Cut {
        final int[] nodes;
        final int[] unplaced;
        final @Nullable Placed placed;
        // A sum of hashes, the same in whatever order the values came alive.
        long identity;
        long strain;
        int size;

        Cut(int capacity, @Nullable Placed placed) {
            this.nodes = new int[capacity];
            this.unplaced = new int[capacity];
            this.placed = placed;
        }

        void add(int node, int readers) {
            nodes[size] = node;
            unplaced[size++] = readers;
            identity += (node * 0x9E3779B97F4A7C15L) >>> (node & 7);
        }
    }

    private final Circuit circuit;
    private final int registers;
    private final int[] readers;
    private final int[] depths;

    private Narrowing(Circuit circuit, int registers) {
        this.circuit = circuit;
        this.registers = registers;
        this.readers = circuit.readers();
        this.depths = circuit.depths();
    }

    /** Empty where every order that it tried keeps far more values than there are variables. */
    public static Optional<Circuit> order(Circuit circuit, int registers, Budget budget) {
        Narrowing narrowing = new Narrowing(circuit, registers);
        Cut last = new Cut(1, null);
        last.add(circuit.root(), 0);
        List<Cut> beam = List.of(last);
        while (!beam.isEmpty() && beam.get(0).size > 0) {
            budget.spend(16L * beam.size());
            beam = narrowing.before(beam);
        }
        return beam.stream().findFirst().map(first -> Schedules.following(circuit, nodes(first.placed)));
    }

    private List<Cut> before(List<Cut> beam) {
        Map<Long, Cut> cuts = new LinkedHashMap<>();
        for (Cut cut : beam) {
            List<Cut> options = new ArrayList<>();
            for (int index = 0; index < cut.size; index++) {
                if (cut.unplaced[index] == 0) {
                    options.add(without(cut, index));
                }
            }
            // A gate that brings no more values alive than it ends can always go first.
            List<Cut> safe = options.stream()
                    .filter(option -> option.size <= cut.size)
                    .limit(1)
                    .toList();
            for (Cut option : safe.isEmpty() ? options : safe) {
                cuts.merge(option.identity, option, (first, second) -> first.strain <= second.strain ? first : second);
            }
        }
        return cuts.values().stream()
                .filter(cut -> cut.size <= MOST_ALIVE)
                .sorted(Comparator.<Cut>comparingLong(cut -> cut.strain).thenComparingInt(cut -> cut.size))
                .limit(BEAM)
                .toList();
    }

    private Cut without(Cut cut, int index) {
        int node = cut.nodes[index];
        int left = kept(circuit.left(node));
        int right = circuit.right(node) == left ? NONE : kept(circuit.right(node));
        Cut result = new Cut(cut.size + 1, new Placed(node, cut.placed));
        for (int other = 0; other < cut.size; other++) {
            int alive = cut.nodes[other];
            if (other != index) {
                result.add(alive, cut.unplaced[other] - (alive == left || alive == right ? 1 : 0));
                left = alive == left ? NONE : left;
                right = alive == right ? NONE : right;
            }
        }
        for (int operand : new int[] {left, right}) {
            if (operand != NONE) {
                result.add(operand, readers[operand] - 1);
            }
        }
        // A shallow operand takes a variable too while it is read.
        boolean fetches =
                circuit.right(node) != NONE && (kept(circuit.left(node)) == NONE || kept(circuit.right(node)) == NONE);
        long excess = Math.max(0, result.size + (fetches ? 1 : 0) - registers);
        result.strain = cut.strain + excess * excess;
        return result;
    }

    private int kept(int operand) {
        return operand == NONE || depths[operand] <= SHALLOW ? NONE : operand;
    }

    private static IntStream nodes(@Nullable Placed first) {
        IntStream.Builder nodes = IntStream.builder();
        for (Placed placed = first; placed != null; placed = placed.later()) {
            nodes.add(placed.node());
        }
        return nodes.build();
    }
}
