package org.meadowbench.strategies.internal.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;

/**
 * Flattens nests of minima and maxima, such as sorting networks, to a maximum of minima. The nest may need any number of
 * variables and the flat form needs four. Valid in ordered fields; exponential at worst.
 */
final class Lattices {
    private static final int MOST_ATOMS = Long.SIZE;

    private final List<Term> atoms = new ArrayList<>();
    // For each minimum or maximum, the sets of atoms, as bits, of whose minima it is the maximum.
    private final Map<Term, SortedSet<Long>> nests = new HashMap<>();
    private final Map<Term, Term> flat = new HashMap<>();
    private final int levels;
    private final Budget budget;

    private Lattices(int levels, Budget budget) {
        this.levels = levels;
        this.budget = budget;
    }

    /** @param levels how deep atoms are taken out of the minima that share them; each level costs about a variable */
    static Term flatten(Term term, int levels, Budget budget) {
        Lattices lattices = new Lattices(levels, budget);
        TermDag graph = TermDag.of(term);
        IntStream.range(0, graph.size()).mapToObj(graph::node).forEach(lattices::visit);
        return lattices.flat(graph.node(graph.root(0)));
    }

    private void visit(Term node) {
        budget.spend(32);
        List<Term> pair = compared(node);
        if (!pair.isEmpty() && atoms.size() + 2 <= MOST_ATOMS) {
            boolean isMax = node.equals(pair.get(0).max(pair.get(1))) || selectsGreater(node);
            SortedSet<Long> first = minima(pair.get(0));
            SortedSet<Long> second = minima(pair.get(1));
            budget.spend((long) first.size() * second.size());
            nests.put(
                    node,
                    absorbed(
                            isMax
                                    ? Stream.concat(first.stream(), second.stream())
                                    : first.stream()
                                            .flatMap(left -> second.stream().map(right -> left | right))));
        } else {
            flat.put(
                    node,
                    node.withOperands(node.operands().stream().map(this::flat).toList()));
        }
    }

    // The two terms of which the node is the minimum or the maximum; none if it is neither.
    private static List<Term> compared(Term node) {
        if (node.kind() == Term.Kind.SELECT) {
            List<Term> arms = node.operands().subList(1, 3);
            return selectsGreater(node) || selectsGreater(Term.select(node.operand(0), arms.get(1), arms.get(0)))
                    ? arms
                    : List.of();
        }
        return Extremes.operands(node);
    }

    // Whether the node selects its first arm where that is the greater, by the sign of a difference of the arms.
    private static boolean selectsGreater(Term node) {
        if (node.kind() != Term.Kind.SELECT || node.operand(0).kind() != Term.Kind.ADD) {
            return false;
        }
        Set<Term> parts = new HashSet<>(node.operand(0).operands());
        Predicate<Term> isPart = parts::contains;
        boolean plusOne = parts.contains(Term.ONE);
        boolean minusOne = parts.contains(Term.numeral(-1)) || parts.contains(Term.ONE.negate());
        return (plusOne && signsOfDifference(node.operand(2), node.operand(1)).anyMatch(isPart))
                || (minusOne
                        && signsOfDifference(node.operand(1), node.operand(2)).anyMatch(isPart));
    }

    private static Stream<Term> signsOfDifference(Term left, Term right) {
        return Stream.of(left.minus(right).sign(), right.negate().plus(left).sign());
    }

    private SortedSet<Long> minima(Term operand) {
        SortedSet<Long> nest = nests.get(operand);
        if (nest != null) {
            return nest;
        }
        Term atom = flat(operand);
        if (!atoms.contains(atom)) {
            atoms.add(atom);
        }
        return new TreeSet<>(Set.of(1L << atoms.indexOf(atom)));
    }

    // A minimum of more atoms is never greater than one of fewer.
    private SortedSet<Long> absorbed(Stream<Long> sets) {
        SortedSet<Long> kept = new TreeSet<>();
        sets.distinct().sorted(Comparator.comparingInt(Long::bitCount)).forEach(set -> {
            budget.spend(1 + kept.size() / 4);
            if (kept.stream().noneMatch(smaller -> (smaller & ~set) == 0)) {
                kept.add(set);
            }
        });
        return kept;
    }

    private Term flat(Term node) {
        SortedSet<Long> nest = nests.get(node);
        return nest == null
                ? flat.getOrDefault(node, node)
                : flat.computeIfAbsent(node, unused -> maximum(List.copyOf(nest), levels));
    }

    // The first group that shares an atom costs no variable, as the maximum so far does not have to wait for it.
    private Term maximum(List<Long> minima, int depth) {
        List<Term> groups = new ArrayList<>();
        List<Long> rest = minima;
        while (!rest.isEmpty()) {
            budget.spend((long) atoms.size() * rest.size());
            List<Long> open = rest;
            int atom = IntStream.range(0, atoms.size())
                    .boxed()
                    .max(Comparator.comparingLong(index ->
                            open.stream().filter(set -> (set >> index & 1) != 0).count()))
                    .orElseThrow();
            int inner = groups.isEmpty() ? depth : depth - 1;
            List<Long> group = open.stream()
                    .filter(set -> (set >> atom & 1) != 0)
                    .limit(inner < 0 ? 1 : open.size())
                    .toList();
            List<Long> others = group.stream().map(set -> set & ~(1L << atom)).toList();
            groups.add(others.contains(0L) ? atoms.get(atom) : smaller(atoms.get(atom), maximum(others, inner)));
            rest = open.stream().filter(set -> !group.contains(set)).toList();
        }
        return groups.stream().reduce((sofar, group) -> greater(group, sofar)).orElseThrow();
    }

    // Each reads its first operand twice, so that is the one that is cheap.
    private static Term greater(Term cheap, Term other) {
        Term gap = other.minus(cheap);
        return cheap.plus(Term.select(gap.sign().plus(Term.ONE), Term.ZERO, gap));
    }

    private static Term smaller(Term cheap, Term other) {
        Term gap = other.minus(cheap);
        return cheap.plus(Term.select(Term.ONE.minus(gap.sign()), Term.ZERO, gap));
    }
}
