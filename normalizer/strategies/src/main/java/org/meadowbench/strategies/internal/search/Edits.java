package org.meadowbench.strategies.internal.search;

import static org.meadowbench.strategies.internal.circuit.Circuit.NONE;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.CircuitBuilder;

/** Changes to a circuit that keep the rest of its order. Each is linear in the circuit. */
final class Edits {
    private Edits() {}

    /** The circuit with a shape for a gate. Its holes stand for gates that do not depend on that one. */
    static Circuit replace(Circuit circuit, int target, Shape shape, IntUnaryOperator holes) {
        CircuitBuilder builder = new CircuitBuilder(circuit.symbols(), circuit.size() + 8);
        int[] images = new int[circuit.size()];
        Arrays.fill(images, target, images.length, NONE);
        for (int node = 0; node < target; node++) {
            images[node] = builder.copy(circuit, node, images);
        }
        images[target] = shape.build(builder, hole -> {
            int wanted = holes.applyAsInt(hole);
            if (images[wanted] == NONE) {
                boolean[] cone = cone(circuit, wanted, target);
                for (int node = target + 1; node <= wanted; node++) {
                    images[node] = cone[node] ? builder.copy(circuit, node, images) : images[node];
                }
            }
            return images[wanted];
        });
        for (int node = target + 1; node < images.length; node++) {
            images[node] = images[node] == NONE ? builder.copy(circuit, node, images) : images[node];
        }
        return builder.build(images[circuit.root()]);
    }

    /** Moves a gate towards a place before the root's, along with the gates in between that have to go with it. */
    static Circuit move(Circuit circuit, int node, int place) {
        boolean[] moving = place < node ? cone(circuit, node, place) : dependants(circuit, node);
        int from = Math.min(node, place);
        int to = Math.max(node, place);
        int[] order = new int[circuit.size()];
        Arrays.setAll(order, index -> index);
        int next = from;
        for (int pass = 0; pass < 2; pass++) {
            boolean wanted = (pass == 0) == (place < node);
            for (int other = from; other <= to; other++) {
                if (moving[other] == wanted) {
                    order[next++] = other;
                }
            }
        }
        return circuit.reordered(order);
    }

    /** Marks the gate and all that depend on it. */
    static boolean[] dependants(Circuit circuit, int node) {
        boolean[] marks = new boolean[circuit.size()];
        marks[node] = true;
        for (int user = node + 1; user < marks.length; user++) {
            marks[user] = (circuit.left(user) != NONE && marks[circuit.left(user)])
                    || (circuit.right(user) != NONE && marks[circuit.right(user)]);
        }
        return marks;
    }

    // Marks the gate and what it depends on, as far back as a place.
    private static boolean[] cone(Circuit circuit, int top, int lowest) {
        boolean[] marks = new boolean[circuit.size()];
        marks[top] = true;
        for (int node = top; node >= lowest; node--) {
            if (marks[node] && circuit.left(node) != NONE) {
                marks[circuit.left(node)] = true;
                marks[circuit.right(node) == NONE ? node : circuit.right(node)] = true;
            }
        }
        return marks;
    }
}
