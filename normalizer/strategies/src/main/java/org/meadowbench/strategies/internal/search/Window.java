package org.meadowbench.strategies.internal.search;

import static org.meadowbench.strategies.internal.circuit.Circuit.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Gate;
import org.meadowbench.strategies.internal.samples.Batch;
import org.meadowbench.strategies.internal.samples.Column;

/** What surrounds a gate that is to be computed another way: where its value matters, and what it could be made of. */
final class Window {
    private final Circuit circuit;
    private final int target;
    private final boolean[] dependants;
    // For each gate, which of those that serve only the target it would keep alive.
    private final long[] keeps;
    private int freed;

    Window(Circuit circuit, int target) {
        this.circuit = circuit;
        this.target = target;
        this.dependants = Edits.dependants(circuit, target);
        this.keeps = new long[circuit.size()];
        int[] readers = circuit.readers();
        readers[target] = 0;
        for (int node = target; node >= 0; node--) {
            if (readers[node] == 0) {
                keeps[node] = 1L << Math.min(freed++, Long.SIZE - 1);
                for (int side = 0; side < sides(node); side++) {
                    readers[operand(node, side)]--;
                }
            }
        }
        for (int node = 0; node < target; node++) {
            for (int side = 0; side < sides(node) && keeps[node] != 0; side++) {
                keeps[node] |= keeps[operand(node, side)];
            }
        }
    }

    /** The number of gates that serve only the target, itself included. */
    int freed() {
        return Math.min(freed, Long.SIZE);
    }

    /** Which of the {@link #freed} gates this one needs, as a set of bits. */
    long keeps(int node) {
        return keeps[node];
    }

    boolean isUsable(int node) {
        return !dependants[node];
    }

    /** Up to so many usable gates: most from just below the target and from beside it, some from anywhere. */
    int[] neighbours(int count, SplittableRandom random) {
        boolean[] chosen = new boolean[circuit.size()];
        int[] found = new int[count];
        int size = 0;
        for (int tries = 0; tries < 4 * count && size < count; tries++) {
            int node = tries < count
                    ? below(random)
                    : tries % 3 == 0 ? random.nextInt(chosen.length) : beside(chosen, random);
            if (isUsable(node) && !chosen[node] && circuit.gate(node) != Gate.ONE) {
                chosen[node] = true;
                found[size++] = node;
            }
        }
        return Arrays.copyOf(found, size);
    }

    /** The lanes in which the target's value can reach the result: not every way up meets a factor that is zero. */
    int[] lanesThatMatter(Batch batch, Column[] columns) {
        int lanes = batch.lanes();
        boolean[][] reaches = new boolean[circuit.size()][];
        reaches[target] = new boolean[lanes];
        Arrays.fill(reaches[target], true);
        for (int node = target + 1; node < reaches.length; node++) {
            if (dependants[node]) {
                reaches[node] = reaches(node, reaches, batch, columns);
            }
        }
        int[] found = new int[lanes];
        int size = 0;
        for (int lane = 0; lane < lanes; lane++) {
            if (reaches[circuit.root()][lane]) {
                found[size++] = lane;
            }
        }
        return Arrays.copyOf(found, size);
    }

    private boolean[] reaches(int node, boolean[][] reaches, Batch batch, Column[] columns) {
        int first = dependants[circuit.left(node)] ? circuit.left(node) : circuit.right(node);
        int second = first == circuit.left(node) ? circuit.right(node) : circuit.left(node);
        boolean product = circuit.gate(node) == Gate.MULTIPLY;
        if (second == NONE || (!product && !dependants[second])) {
            return reaches[first];
        }
        boolean[] result = new boolean[batch.lanes()];
        for (int lane = 0; lane < result.length; lane++) {
            boolean byFirst = reaches[first][lane];
            boolean bySecond = dependants[second] && reaches[second][lane];
            boolean masked =
                    product && byFirst != bySecond && batch.isZero(lane, columns[byFirst ? second : first].at(lane));
            result[lane] = (byFirst || bySecond) && !masked;
        }
        return result;
    }

    private int below(SplittableRandom random) {
        int node = target;
        for (int depth = 1 + random.nextInt(5); depth > 0 && sides(node) > 0; depth--) {
            node = operand(node, random.nextInt(sides(node)));
        }
        return node;
    }

    // A gate that reads, or is read by, one that is chosen.
    private int beside(boolean[] chosen, SplittableRandom random) {
        int node = target;
        for (int tries = 0; tries < 8; tries++) {
            node = random.nextInt(chosen.length);
            int operand = sides(node) == 0 ? node : operand(node, random.nextInt(sides(node)));
            if (chosen[operand] != chosen[node]) {
                return chosen[node] ? operand : node;
            }
        }
        return node;
    }

    private int sides(int node) {
        return circuit.left(node) == circuit.right(node) && !circuit.isLeaf(node)
                ? 1
                : circuit.gate(node).arity();
    }

    private int operand(int node, int side) {
        return side == 0 ? circuit.left(node) : circuit.right(node);
    }
}
