package org.meadowbench.analysis.internal.solving;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.analysis.internal.symbolic.TermBuilder;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;

/**
 * Merges the subterms of a graph that are equal, from the bottom up, as equivalence checkers for circuits do. Values at
 * sample points suggest a pair. It is proved equal on its own, with variables for the parts that the two share, so two
 * long computations that agree stage by stage cost one small proof a stage.
 */
final class Matching {
    private static final int MOST_CANDIDATES = 2;
    private static final int LARGEST_CONE = 96;
    private static final int FURTHER_NODES = 12;
    private static final long WORK_A_PROOF = 400_000;
    private static final int BOTH = 3;

    private final TermBuilder terms;
    private final BiPredicate<Condition, Budget> refuted;
    private final Map<Term, Integer> levels = new HashMap<>();
    private final Map<List<Term>, Boolean> verdicts = new HashMap<>();

    /** The predicate says yes only to a condition that no values meet. */
    Matching(TermBuilder terms, BiPredicate<Condition, Budget> refuted) {
        this.terms = terms;
        this.refuted = refuted;
    }

    /** A term equal to the graph's root. */
    Term merge(TermDag graph, List<SamplePoint<?>> points, Budget budget) {
        long[] prints = new long[graph.size()];
        for (SamplePoint<?> point : points) {
            int[] values = point.fingerprints(graph, budget);
            Arrays.setAll(prints, index -> prints[index] * 0x9E3779B97F4A7C15L + values[index]);
        }
        Map<Long, Deque<Term>> alike = new HashMap<>();
        int[] next = {0};
        return graph.<Term>fold((node, operands) -> {
                    budget.spend(8);
                    Deque<Term> candidates = alike.computeIfAbsent(prints[next[0]++], unseen -> new ArrayDeque<>(2));
                    return representative(terms.rebuild(node, operands), candidates, budget);
                })
                .get(0);
    }

    private Term representative(Term term, Deque<Term> candidates, Budget budget) {
        if (candidates.contains(term)) {
            return term;
        }
        for (Term candidate : candidates) {
            List<Term> pair = List.of(candidate, term);
            Boolean equal = verdicts.get(pair);
            if (equal == null) {
                equal = proveEqual(candidate, term, budget);
                verdicts.put(pair, equal);
            }
            if (equal) {
                return candidate;
            }
        }
        candidates.addFirst(term);
        if (candidates.size() > MOST_CANDIDATES) {
            candidates.removeLast();
        }
        return term;
    }

    /** Opens both terms from the top until all that is left is shared, and if that does not do, a little further. */
    private boolean proveEqual(Term left, Term right, Budget budget) {
        Map<Term, Integer> frontier = new LinkedHashMap<>(Map.of(left, 1));
        frontier.put(right, 2);
        int opened = 0;
        while (opened++ < LARGEST_CONE && open(frontier, false, budget)) {
            budget.spend(frontier.size());
        }
        if (opened > LARGEST_CONE) {
            return false;
        }
        if (proveEqual(left, right, frontier.keySet(), budget)) {
            return true;
        }
        int further = 0;
        while (further < FURTHER_NODES && open(frontier, true, budget)) {
            further++;
        }
        return further > 0 && proveEqual(left, right, frontier.keySet(), budget);
    }

    /** Puts the operands of the highest compound term in its place; false where there is none to open. */
    private boolean open(Map<Term, Integer> frontier, boolean sharedToo, Budget budget) {
        Optional<Term> highest = frontier.keySet().stream()
                .filter(term -> !term.operands().isEmpty())
                .filter(term -> sharedToo || frontier.getOrDefault(term, 0) != BOTH)
                .max(Comparator.comparingInt(term -> level(term, budget)));
        highest.ifPresent(term -> {
            Integer sides = Objects.requireNonNull(frontier.remove(term));
            term.operands().forEach(operand -> frontier.merge(operand, sides, (one, other) -> one | other));
        });
        return highest.isPresent();
    }

    private boolean proveEqual(Term left, Term right, Set<Term> frontier, Budget budget) {
        Map<Term, Term> replaced = new HashMap<>();
        for (Term term : frontier) {
            replaced.put(term, terms.isConstant(term) ? term : terms.variable("v" + replaced.size()));
        }
        Condition apart = terms.isZero(terms.subtract(
                        Conjuncts.replace(left, replaced, terms), Conjuncts.replace(right, replaced, terms)))
                .negate();
        return budget.attempt(WORK_A_PROOF, part -> refuted.test(apart, part)).orElse(false);
    }

    /** The length of the longest way down to a leaf. */
    private int level(Term root, Budget budget) {
        Deque<Term> pending = new ArrayDeque<>(List.of(root));
        while (!levels.containsKey(root)) {
            budget.spend(2);
            Term term = pending.element();
            int level = 0;
            for (Term operand : term.operands()) {
                Integer below = levels.get(operand);
                if (below == null) {
                    pending.push(operand);
                    level = -1;
                    break;
                }
                level = Math.max(level, below + 1);
            }
            if (level >= 0) {
                levels.put(pending.pop(), level);
            }
        }
        return levels.getOrDefault(root, 0);
    }
}
