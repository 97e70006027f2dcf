package org.meadowbench.strategies.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Gate;

/** Equations by which the search rewrites a gate. They need no proof at run time: each is a law of (signed) meadows. */
final class Laws {
    /** {@code =} is used in both directions, {@code ->} in one. Sums and products match in either order. */
    static final List<String> OF_MEADOWS = List.of(
            "(a + b) + c -> a + (b + c)",
            "(a*b)*c -> a*(b*c)",
            "(a + b) + (c + d) -> (a + c) + (b + d)",
            "(a*b)*(c*d) -> (a*c)*(b*d)",
            "a*(b + c) = a*b + a*c",
            "a*b + a -> a*(b + 1)",
            "a*b - a -> a*(b - 1)",
            "a - a*b -> a*(1 - b)",
            "a*b - a*c -> a*(b - c)",
            "(a*b + c) + a*d -> a*(b + d) + c",
            "(a*b)*c + a*d -> a*(b*c + d)",
            "(a + a)*b = a*b + a*b",
            "(a + b) - a -> b",
            "-(a + b) -> -a - b",
            "-a + b -> -(a - b)",
            "-(a*b) = (-a)*b",
            "(-a)*b -> a*(-b)",
            "(-a)*(b + c) -> a*(-b - c)",
            "-(a*(b + c)) -> a*(-b - c)",
            "(a - b)*c -> (b - a)*(-c)",
            "(-a)*(-b) -> a*b",
            "inv(-a) = -inv(a)",
            "inv(a*b) -> inv(a)*inv(b)",
            "inv(a)*b -> inv(a*inv(b))",
            "(a*a)*inv(a) -> a",
            "(a*inv(a))*a -> a",
            "(a*inv(a))*inv(a) -> inv(a)",
            "a*a - b*b = (a + b)*(a - b)",
            "a*b + c*(1 - b) = (a - c)*b + c",
            "(a - c)*b + c -> (c - a)*(1 - b) + a",
            "a*b + c -> (a + c)*b + c*(1 - b)");

    static final List<String> OF_SIGNS = List.of(
            "sign(a*b) = sign(a)*sign(b)",
            "sign(a)*(sign(b)*c) -> sign(a*b)*c",
            "sign(a)*sign(b) -> sign(a*sign(b))",
            "sign(-a) = -sign(a)",
            "sign(inv(a)) -> sign(a)",
            "sign(a + a) -> sign(a)",
            "sign(a*inv(b)) -> sign(a*b)",
            "sign(a*a) = a*inv(a)",
            "sign(a + b) -> -sign(-a - b)",
            "1 - sign(sign(a) + 1) = sign(sign(a)*sign(a) - sign(a))",
            "a*sign(sign(a) + 1) = (a + a*sign(a))*inv(1 + 1)",
            "a*sign(sign(a) + 1) -> a - a*sign(1 - sign(a))",
            "a*sign(1 - sign(a)) -> a - a*sign(sign(a) + 1)");

    private static final int VARIABLES = 4;

    private record Rule(Shape from, Shape to) {}

    private final Map<Gate, List<Rule>> rules = new EnumMap<>(Gate.class);

    Laws(boolean ordered) {
        this(Stream.concat(OF_MEADOWS.stream(), ordered ? OF_SIGNS.stream() : Stream.empty())
                .toList());
    }

    Laws(List<String> laws) {
        for (String law : laws) {
            String[] sides = law.split(" = | -> ", -1);
            Shape left = Shape.of(Terms.parse(sides[0]));
            Shape right = Shape.of(Terms.parse(sides[1]));
            add(left, right);
            if (law.contains("=")) {
                add(right, left);
            }
        }
    }

    /** The circuit after some law that fits the gate; empty where the few that were tried do not. */
    Optional<Circuit> rewrite(Circuit circuit, int node, SplittableRandom random) {
        List<Rule> candidates = rules.getOrDefault(circuit.gate(node), List.of());
        int[] bindings = new int[VARIABLES];
        for (int tries = candidates.size(); tries > 0; tries--) {
            Rule rule = candidates.get(random.nextInt(candidates.size()));
            Arrays.fill(bindings, Circuit.NONE);
            if (match(rule.from(), circuit, node, bindings, random.nextInt())) {
                return Optional.of(Edits.replace(circuit, node, rule.to(), hole -> bindings[hole]));
            }
        }
        return Optional.empty();
    }

    private void add(Shape from, Shape to) {
        Gate top = from instanceof Shape.Binary binary ? binary.gate() : ((Shape.Unary) from).gate();
        rules.computeIfAbsent(top, unused -> new ArrayList<>()).add(new Rule(from, to));
    }

    // The bits of swaps say in which order the operands are tried first.
    private static boolean match(Shape shape, Circuit circuit, int node, int[] bindings, int swaps) {
        if (shape instanceof Shape.Hole hole) {
            bindings[hole.number()] = bindings[hole.number()] == Circuit.NONE ? node : bindings[hole.number()];
            return bindings[hole.number()] == node;
        }
        if (shape instanceof Shape.Unary unary) {
            return circuit.gate(node) == unary.gate()
                    && match(unary.operand(), circuit, circuit.left(node), bindings, swaps);
        }
        if (!(shape instanceof Shape.Binary binary)) {
            return shape.spells(circuit, node);
        }
        if (circuit.gate(node) != binary.gate()) {
            return false;
        }
        int[] before = bindings.clone();
        for (int attempt = 0; attempt < 2; attempt++) {
            boolean swap = ((swaps + attempt) & 1) != 0;
            if (match(binary.left(), circuit, swap ? circuit.right(node) : circuit.left(node), bindings, swaps >>> 1)
                    && match(
                            binary.right(),
                            circuit,
                            swap ? circuit.left(node) : circuit.right(node),
                            bindings,
                            swaps >>> 8)) {
                return true;
            }
            System.arraycopy(before, 0, bindings, 0, VARIABLES);
        }
        return false;
    }
}
