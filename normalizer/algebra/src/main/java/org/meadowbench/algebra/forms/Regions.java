package org.meadowbench.algebra.forms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.algebra.internal.poly.Indeterminates;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;

/** Decides whether regions are empty. The points that the theory finds are kept, and settle most later questions. */
final class Regions {
    private static final int MOST_POINTS = 256;

    private final TermDag source;
    private final Indeterminates indeterminates;
    private final Theory theory;
    private final Budget budget;
    private final List<Point<?>> points = new ArrayList<>();
    private final Map<Region, Boolean> empty = new HashMap<>();
    private final Map<Polynomial, Term> terms = new HashMap<>();

    Regions(TermDag source, Indeterminates indeterminates, Theory theory, Budget budget) {
        this.source = source;
        this.indeterminates = indeterminates;
        this.theory = theory;
        this.budget = budget;
    }

    /** True only where it is proved, with at most so much work, that no model has a point in the region. */
    boolean isEmpty(Region region, long work) {
        budget.spend(4L * region.size());
        if (region.isPlainlyEmpty()) {
            return true;
        }
        Boolean known = empty.get(region);
        if (known != null) {
            return known;
        }
        List<Literal> literals = region.literals();
        if (points.stream().anyMatch(point -> literals.stream().allMatch(point::meets))) {
            return false;
        }
        List<Relation> relations = literals.stream().map(this::relation).toList();
        Feasibility answer = work == Long.MAX_VALUE
                ? theory.feasibility(relations, budget)
                : budget.attempt(work, part -> theory.feasibility(relations, part))
                        .orElse(null);
        if (answer instanceof Feasibility.Feasible feasible) {
            remember(feasible.witness());
        }
        empty.put(region, answer instanceof Feasibility.Infeasible);
        return answer instanceof Feasibility.Infeasible;
    }

    /** The number of questions that went to the theory. */
    int asked() {
        return empty.size();
    }

    private void remember(Witness<?> witness) {
        boolean usable = source.operations().stream()
                .allMatch(operation -> witness.meadow().interpret(operation).isPresent());
        if (usable && points.size() < MOST_POINTS) {
            points.add(new Point<>(witness.on(source.variables())));
        }
    }

    private Relation relation(Literal literal) {
        Term product =
                literal.factors().stream().map(this::term).reduce(Term::times).orElse(Term.ONE);
        return new Relation(product, literal.comparison(), Term.ZERO);
    }

    private Term term(Polynomial polynomial) {
        return terms.computeIfAbsent(polynomial, indeterminates::term);
    }

    private final class Point<E> {
        private final Witness<E> witness;
        private final Map<Polynomial, Integer> signs = new HashMap<>();

        Point(Witness<E> witness) {
            this.witness = witness;
        }

        boolean meets(Literal literal) {
            budget.spend(1);
            int sign = 1;
            for (Polynomial factor : literal.factors()) {
                sign *= signs.computeIfAbsent(factor, this::sign);
            }
            return literal.comparison().accepts(sign);
        }

        private int sign(Polynomial factor) {
            Meadow<E> meadow = witness.meadow();
            E value = new Evaluator<>(meadow, budget)
                    .value(theory.isOrdered() ? term(factor).sign() : term(factor), witness.inputs());
            return meadow.isZero(value) ? 0 : !theory.isOrdered() || meadow.equal(value, meadow.one()) ? 1 : -1;
        }
    }
}
