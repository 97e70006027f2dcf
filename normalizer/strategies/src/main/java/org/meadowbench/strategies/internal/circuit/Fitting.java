package org.meadowbench.strategies.internal.circuit;

import static org.meadowbench.strategies.internal.circuit.Circuit.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;

/**
 * Rewrites just the parts of a circuit that need too many variables, by the laws of rings: a sum is accumulated summand
 * by summand, a product factor by factor, and a product of two needy sums is multiplied out. It cannot look inside an
 * inverse or a sign of a sum. Exponential at worst, so run it within bounded work.
 */
public final class Fitting {
    private static final int DEEPEST = 300;

    private record Question(int node, int limit) {}

    private final CircuitBuilder builder;
    private final Budget budget;
    private final Needs needs = new Needs(0);
    private final Map<Question, Integer> fitted = new HashMap<>();
    private final Map<Question, List<Integer>> split = new HashMap<>();
    private int depth;

    private Fitting(Circuit circuit, Budget budget) {
        this.builder = new CircuitBuilder(circuit.symbols(), 2 * circuit.size());
        this.budget = budget;
    }

    /** An equal circuit whose {@link Needs} are within the limit, if these laws give one. */
    public static Optional<Circuit> fit(Circuit circuit, int limit, Budget budget) {
        Fitting fitting = new Fitting(circuit, budget);
        int[] images = new int[circuit.size()];
        int root = NONE;
        // From the bottom up, so that the recursion finds a long chain's earlier links done.
        for (int node = 0; node < images.length; node++) {
            images[node] = fitting.builder.copy(circuit, node, images);
            root = fitting.fit(images[node], limit);
        }
        return root == NONE ? Optional.empty() : Optional.of(fitting.builder.build(root));
    }

    private int fit(int node, int limit) {
        budget.spend(4);
        if (need(node) <= limit || limit <= 1 || depth > DEEPEST) {
            return need(node) <= limit ? node : NONE;
        }
        Question question = new Question(node, limit);
        Integer known = fitted.get(question);
        if (known == null) {
            depth++;
            known = restructure(node, limit);
            depth--;
            fitted.put(question, known);
        }
        return known;
    }

    private int restructure(int node, int limit) {
        Gate gate = builder.gate(node);
        int left = builder.left(node);
        int right = builder.right(node);
        if (right == NONE || right == left) {
            int operand = fit(left, limit);
            return operand == NONE
                    ? NONE
                    : builder.make(gate, operand, right == NONE ? NONE : operand, builder.label(node));
        }
        if (needs.shared(left, right) != NONE && fit(left, limit) != NONE && fit(right, limit) != NONE) {
            int shared = builder.make(gate, fit(left, limit), fit(right, limit), builder.label(node));
            if (need(shared) <= limit) {
                return shared;
            }
        }
        if (!gate.commutes()) {
            return NONE;
        }
        int heavy = need(left) >= need(right) ? left : right;
        for (int first : new int[] {heavy, left + right - heavy}) {
            int start = fit(first, limit);
            int second = left + right - first;
            List<Integer> rest = start == NONE
                    ? List.of()
                    : gate == Gate.ADD ? summands(second, limit - 1) : fittingFactors(second, limit - 1);
            if (!rest.isEmpty()) {
                return chain(gate, start, rest);
            }
        }
        List<Integer> parts = gate == Gate.MULTIPLY ? summands(node, limit - 1) : List.of();
        return parts.isEmpty() ? NONE : chain(Gate.ADD, builder.zero(), parts);
    }

    // Gates within the limit whose sum is the node; none where that cannot be done.
    private List<Integer> summands(int node, int limit) {
        int whole = fit(node, limit);
        if (whole != NONE || depth > DEEPEST) {
            return whole == NONE ? List.of() : List.of(whole);
        }
        Question question = new Question(node, limit);
        List<Integer> known = split.get(question);
        if (known == null) {
            depth++;
            known = switch (builder.gate(node)) {
                case NEGATE ->
                    summands(builder.left(node), limit).stream()
                            .map(builder::negate)
                            .toList();
                case ADD -> both(summands(builder.left(node), limit), summands(builder.right(node), limit));
                case MULTIPLY -> limit > 1 ? multipliedOut(node, limit) : List.of();
                default -> List.of();
            };
            depth--;
            budget.spend(known.size());
            split.put(question, known);
        }
        return known;
    }

    // One factor may take the whole limit; the others have to leave a variable for the product so far.
    private List<Integer> multipliedOut(int node, int limit) {
        List<Integer> factors = new ArrayList<>();
        factors.addAll(factors(builder.left(node), limit - 1));
        factors.addAll(factors(builder.right(node), limit - 1));
        ToIntFunction<Integer> pieces = factor -> sumOfProducts(factor, limit).size();
        Integer first = Collections.max(
                factors,
                Comparator.comparingInt(
                        factor -> pieces.applyAsInt(factor) == 0 ? Integer.MAX_VALUE : pieces.applyAsInt(factor)));
        factors.remove(first);
        List<Integer> products = summands(first, limit);
        for (int factor : factors) {
            List<Integer> next = new ArrayList<>();
            for (List<Integer> part : sumOfProducts(factor, limit)) {
                budget.spend(4L * products.size());
                budget.require(Limit.OUTPUT, 4L * (builder.size() + next.size()));
                products.forEach(product -> next.add(chain(Gate.MULTIPLY, product, part)));
            }
            products = next;
        }
        return products;
    }

    // Products that add up to the node, by their factors, each of which is below the limit; none where that cannot be
    // done.
    private List<List<Integer>> sumOfProducts(int node, int limit) {
        List<List<Integer>> products = summands(node, limit).stream()
                .map(part -> fittingFactors(part, limit - 1))
                .toList();
        List<Integer> small = summands(node, limit - 1);
        if (!small.isEmpty() || products.contains(List.<Integer>of())) {
            return small.stream().map(List::of).toList();
        }
        return products;
    }

    private List<Integer> fittingFactors(int node, int limit) {
        List<Integer> factors = factors(node, limit);
        return factors.stream().allMatch(factor -> need(factor) <= limit) ? factors : List.of();
    }

    // Gates whose product is the node, split until they are within the limit or are no products.
    private List<Integer> factors(int node, int limit) {
        int whole = fit(node, limit);
        if (whole != NONE || depth > DEEPEST) {
            return List.of(whole == NONE ? node : whole);
        }
        Gate gate = builder.gate(node);
        int left = builder.left(node);
        depth++;
        List<Integer> factors =
                switch (gate) {
                    case MULTIPLY -> both(factors(left, limit), factors(builder.right(node), limit));
                    case NEGATE -> both(factors(left, limit), List.of(builder.negate(builder.one())));
                    case INVERT, SIGN ->
                        factors(left, limit).stream()
                                .map(factor -> builder.make(gate, factor, NONE, 0))
                                .toList();
                    default -> List.of(node);
                };
        depth--;
        budget.spend(factors.size());
        return factors;
    }

    private int chain(Gate gate, int start, List<Integer> rest) {
        budget.spend(2L * rest.size());
        int result = start;
        for (int part : rest) {
            result = builder.make(gate, result, part, 0);
        }
        return result;
    }

    private static List<Integer> both(List<Integer> first, List<Integer> second) {
        return first.isEmpty() || second.isEmpty()
                ? List.of()
                : Stream.concat(first.stream(), second.stream()).toList();
    }

    private int need(int node) {
        for (int next = needs.size(); next <= node; next++) {
            needs.add(builder.left(next), builder.right(next));
        }
        return needs.at(node);
    }
}
