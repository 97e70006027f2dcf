package org.meadowbench.analysis.internal.solving;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.analysis.internal.symbolic.TermBuilder;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;

/** Conditions as conjunctions. */
final class Conjuncts {
    private Conjuncts() {}

    /** The last so many parts of a conjunction, in the order in which a run tests them. Linear in those. */
    static List<Condition> last(int count, Condition condition, TermBuilder terms, Budget budget) {
        Set<Condition> seen = new LinkedHashSet<>();
        List<Condition> parts = new ArrayList<>();
        Deque<Condition> pending = new ArrayDeque<>(List.of(condition));
        while (!pending.isEmpty() && parts.size() < count) {
            budget.spend(2);
            Condition next = pending.pop();
            if (next.isFalse() || seen.contains(next.negate())) {
                return List.of(Condition.FALSE);
            }
            if (next.isTrue() || !seen.add(next)) {
                continue;
            }
            boolean selection = next.term().kind() == Term.Kind.SELECT;
            if (selection
                    && (arm(next, 1, terms).isFalse() || arm(next, 2, terms).isFalse())) {
                boolean zero = arm(next, 2, terms).isFalse();
                pending.push(new Condition(next.term().operand(0), zero));
                pending.push(arm(next, zero ? 1 : 2, terms));
            } else {
                parts.add(next);
            }
        }
        Collections.reverse(parts);
        return parts;
    }

    /** The number of distinct subterms, where counting stops at about the given size. */
    static int sizeUpTo(int size, Term term) {
        Set<Term> seen = new HashSet<>(List.of(term));
        Deque<Term> pending = new ArrayDeque<>(seen);
        while (!pending.isEmpty() && seen.size() < size) {
            pending.pop().operands().stream().filter(seen::add).forEach(pending::push);
        }
        return seen.size();
    }

    /**
     * The conditions with a new variable for each subterm that lies deeper than so many symbols in all of
     * them. They follow from the given ones, so a long computation need not be read to refute a local check.
     */
    static List<Condition> weakened(List<Condition> last, int depth, TermBuilder terms) {
        Map<Term, Integer> distances = new HashMap<>();
        Deque<Term> pending = new ArrayDeque<>();
        for (Condition condition : last) {
            distances.put(condition.term(), 0);
            pending.add(condition.term());
        }
        Map<Term, Term> replaced = new HashMap<>();
        while (!pending.isEmpty()) {
            Term term = pending.remove();
            int distance = distances.getOrDefault(term, 0);
            if (distance == depth && !term.operands().isEmpty()) {
                replaced.put(term, terms.variable("v" + replaced.size()));
                continue;
            }
            for (Term operand : term.operands()) {
                if (distances.putIfAbsent(operand, distance + 1) == null) {
                    pending.add(operand);
                }
            }
        }
        return last.stream()
                .map(condition -> new Condition(replace(condition.term(), replaced, terms), condition.zero()))
                .toList();
    }

    static TermDag graph(List<Condition> conditions) {
        return TermDag.of(conditions.stream().map(Condition::term).toList());
    }

    /** The term with some subterms replaced. The map gains all that were visited. */
    static Term replace(Term root, Map<Term, Term> replaced, TermBuilder terms) {
        Deque<Term> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            Term term = pending.element();
            List<Term> missing = term.operands().stream()
                    .filter(operand -> !replaced.containsKey(operand))
                    .toList();
            if (replaced.containsKey(term)) {
                pending.pop();
            } else if (missing.isEmpty()) {
                List<Term> operands =
                        term.operands().stream().map(replaced::get).toList();
                replaced.put(term, terms.rebuild(term, operands));
            } else {
                missing.forEach(pending::push);
            }
        }
        return replaced.getOrDefault(root, root);
    }

    private static Condition arm(Condition selection, int position, TermBuilder terms) {
        Condition zero = terms.isZero(selection.term().operand(position));
        return selection.zero() ? zero : zero.negate();
    }
}
