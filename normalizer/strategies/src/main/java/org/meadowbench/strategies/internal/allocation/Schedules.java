package org.meadowbench.strategies.internal.allocation;

import static org.meadowbench.strategies.internal.circuit.Circuit.NONE;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Gate;
import org.meadowbench.strategies.internal.circuit.Needs;

/** Orders of a circuit's gates that tend to keep few values alive. Each takes linear time, or that of a sort. */
public final class Schedules {
    private final Circuit circuit;
    private final Needs needs;
    private final int[] order;
    private final boolean[] placed;
    private final int[] unread;
    // The readers of gate g are readers[starts[g]] up to readers[starts[g + 1]].
    private final int[] starts;
    private final int[] readers;
    private final IntStack path = new IntStack();
    private final IntStack ready = new IntStack();
    private int count;

    private Schedules(Circuit circuit) {
        int size = circuit.size();
        this.circuit = circuit;
        this.needs = Needs.of(circuit);
        this.order = new int[size];
        this.placed = new boolean[size];
        this.unread = circuit.readers();
        this.starts = new int[size + 1];
        for (int node = 0; node < size; node++) {
            starts[node + 1] = starts[node] + unread[node];
        }
        this.readers = new int[starts[size]];
        int[] filled = Arrays.copyOf(starts, size);
        for (int node = 0; node < size; node++) {
            if (circuit.left(node) != NONE) {
                readers[filled[circuit.left(node)]++] = node;
            }
            if (circuit.right(node) != NONE && circuit.right(node) != circuit.left(node)) {
                readers[filled[circuit.right(node)]++] = node;
            }
        }
    }

    /** From the result down, the needier operand first: the best order for a tree. */
    public static Circuit depthFirst(Circuit circuit) {
        return depthFirst(circuit, node -> false);
    }

    /** As {@link #depthFirst(Circuit)}, but with the other operand first at some gates. */
    public static Circuit depthFirst(Circuit circuit, IntPredicate swapped) {
        Schedules schedule = new Schedules(circuit);
        schedule.reach(circuit.root(), swapped);
        return circuit.reordered(schedule.order);
    }

    /** Shared gates in order of depth, so that the chains of an unrolled loop advance side by side. */
    public static Circuit abreast(Circuit circuit) {
        Schedules schedule = new Schedules(circuit);
        int[] depths = circuit.depths();
        boolean[] varies = new boolean[circuit.size()];
        LongStream.Builder shared = LongStream.builder();
        for (int node = 0; node < circuit.size(); node++) {
            int left = circuit.isLeaf(node) ? node : circuit.left(node);
            int right = circuit.right(node) == NONE ? left : circuit.right(node);
            varies[node] = circuit.gate(node) == Gate.INPUT || varies[left] || varies[right];
            if (varies[node] && !circuit.isLeaf(node) && schedule.unread[node] > 1) {
                shared.add(((long) depths[node] << Integer.SIZE) | node);
            }
        }
        return schedule.follow(shared.build().sorted().mapToInt(key -> (int) key));
    }

    /** These gates in this order, each after what it still needs. */
    static Circuit following(Circuit circuit, IntStream gates) {
        return new Schedules(circuit).follow(gates);
    }

    private Circuit follow(IntStream gates) {
        IntStream.concat(gates, IntStream.of(circuit.root())).forEachOrdered(gate -> reach(gate, node -> false));
        return circuit.reordered(order);
    }

    private void reach(int target, IntPredicate swapped) {
        path.push(target);
        while (!path.isEmpty()) {
            int node = path.peek();
            int left = circuit.left(node);
            int right = circuit.right(node);
            if (placed[node]) {
                path.pop();
            } else if (isOpen(left) && isOpen(right)) {
                path.push((needs.at(left) >= needs.at(right)) != swapped.test(node) ? left : right);
            } else if (isOpen(left) || isOpen(right)) {
                path.push(isOpen(left) ? left : right);
            } else {
                place(node);
            }
        }
    }

    // Places the gate, and at once every gate that can then overwrite an operand, since that never costs a variable.
    private void place(int first) {
        ready.push(first);
        while (!ready.isEmpty()) {
            int node = ready.pop();
            if (!placed[node]) {
                int left = circuit.left(node);
                int right = circuit.right(node) == left ? NONE : circuit.right(node);
                consume(left);
                consume(right);
                placed[node] = true;
                order[count++] = node;
                offerLastReader(left);
                offerLastReader(right);
                for (int i = starts[node]; i < starts[node + 1] && !circuit.isLeaf(node); i++) {
                    offer(readers[i]);
                }
            }
        }
    }

    private void consume(int operand) {
        if (operand != NONE) {
            unread[operand]--;
            if (!placed[operand]) {
                placed[operand] = true;
                order[count++] = operand;
            }
        }
    }

    private void offerLastReader(int operand) {
        if (isLastRead(operand)) {
            for (int i = starts[operand]; i < starts[operand + 1]; i++) {
                offer(readers[i]);
            }
        }
    }

    private void offer(int node) {
        int left = circuit.left(node);
        int right = circuit.right(node);
        if (!placed[node] && !isOpen(left) && !isOpen(right) && (isLastRead(left) || isLastRead(right))) {
            ready.push(node);
        }
    }

    private boolean isLastRead(int operand) {
        return operand != NONE && !circuit.isLeaf(operand) && unread[operand] == 1;
    }

    private boolean isOpen(int operand) {
        return operand != NONE && !placed[operand] && !circuit.isLeaf(operand);
    }
}
