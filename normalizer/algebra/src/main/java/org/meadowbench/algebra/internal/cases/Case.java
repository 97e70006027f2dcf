package org.meadowbench.algebra.internal.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meadowbench.algebra.internal.fraction.Factor;
import org.meadowbench.algebra.internal.fraction.Indicator;
import org.meadowbench.algebra.internal.fraction.Product;
import org.meadowbench.algebra.internal.fraction.Products;
import org.meadowbench.algebra.internal.fraction.Ratio;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.fraction.Sum;
import org.meadowbench.common.Budget;

/** Some facts, and the conditions of a problem that have not yet become facts because they hinge on open guards. */
final class Case {
    private static final long FIRST_EFFORT = 300_000;
    private static final int EFFORT_GROWTH = 8;

    private final Problem problem;
    private final Facts facts;
    private final List<Integer> pending;
    private final @Nullable Sum[] values;
    private final Definitions definitions;
    private final List<Constraint> residual = new ArrayList<>();
    private long effort;
    private int solvedInValues;
    private @Nullable Factor obstacle;

    /** The case in which nothing is known. */
    Case(Problem problem, Toolkit toolkit, Definitions definitions) {
        this.problem = problem;
        this.facts = new Facts(toolkit);
        this.pending =
                new ArrayList<>(IntStream.range(0, problem.conditions()).boxed().toList());
        this.values = new Sum[problem.graph().size()];
        this.definitions = definitions;
        this.effort = FIRST_EFFORT;
        // Inner terms first: what is said of them simplifies the outer ones.
        pending.sort(Comparator.comparingInt(problem.graph()::root));
    }

    /** A copy, which may be abandoned at any point without harm to the original. */
    Case(Case original, Budget budget) {
        budget.spend(
                20L + original.values.length / 16 + 2L * original.facts.all().size());
        this.problem = original.problem;
        this.facts = original.facts.copy();
        this.pending = new ArrayList<>(original.pending);
        this.values = original.values.clone();
        this.definitions = original.definitions;
        this.effort = original.effort;
        this.solvedInValues = original.solvedInValues;
    }

    Facts facts() {
        return facts;
    }

    /** Whether all conditions have become facts. */
    boolean isPolynomial() {
        return pending.isEmpty();
    }

    /** After {@link #simplify}: the guard to split on, that of the outermost condition that has one. */
    Optional<Factor> obstacle() {
        return Optional.ofNullable(obstacle);
    }

    /** After {@link #simplify}: what the conditions that are not yet facts have come to. */
    List<Constraint> residual() {
        return residual;
    }

    /** Lets the next {@link #simplify} add up larger sums. */
    void tryHarder() {
        effort = Math.min(effort, Long.MAX_VALUE / 64) * EFFORT_GROWTH;
    }

    /** Turns what conditions it can into facts; false where the case has no model. */
    boolean simplify(Budget budget) {
        facts.propagate(budget);
        int seen;
        do {
            seen = facts.changes();
            obstacle = null;
            residual.clear();
            if (facts.isContradictory() || !absorbPending(budget)) {
                return false;
            }
        } while (seen != facts.changes() && !pending.isEmpty());
        return true;
    }

    private boolean absorbPending(Budget budget) {
        Evaluation evaluation = evaluation();
        Map<Product, Signs> said = new HashMap<>();
        for (Iterator<Integer> conditions = pending.iterator(); conditions.hasNext(); ) {
            int condition = conditions.next();
            int seen = facts.changes();
            Sum value = evaluation.value(problem.graph().root(condition), budget);
            value = evaluation.operations().collect(value, budget).orElse(value);
            Constraint constraint = constraint(value, problem.allowed(condition), evaluation.atoms(), budget);
            if (absorb(constraint, evaluation.atoms(), budget)) {
                conditions.remove();
            } else if (conflicts(constraint, said)) {
                return false;
            } else {
                residual.add(constraint);
                obstacle = evaluation.atoms().obstacle(value).orElse(obstacle);
            }
            if (seen != facts.changes() && !facts.isContradictory()) {
                facts.propagate(budget);
                evaluation.forgetOpenValues();
                evaluation = evaluation();
                said.clear();
            }
            if (facts.isContradictory()) {
                return false;
            }
        }
        evaluation.forgetOpenValues();
        return true;
    }

    private Evaluation evaluation() {
        if (solvedInValues != facts.solved().size()) {
            solvedInValues = facts.solved().size();
            Arrays.fill(values, null);
        }
        return new Evaluation(problem, facts, values, effort, definitions);
    }

    private Constraint constraint(Sum value, Signs allowed, Atoms atoms, Budget budget) {
        Products products = facts.toolkit().products();
        return Indicator.of(value)
                .map(table -> new Constraint(table.subject(), table.preimage(allowed, products, budget)))
                .orElseGet(() -> new Constraint(atoms.name(value), allowed));
    }

    // Atoms last only as long as an evaluation, so no fact may speak of one.
    private boolean absorb(Constraint constraint, Atoms atoms, Budget budget) {
        Product product = constraint.product();
        Product plain = product.keeping(factor -> !atoms.occurIn(factor.base()));
        if (plain.equals(product) || constraint.allowed() == Signs.NONE) {
            facts.assume(new Constraint(plain, constraint.allowed()), budget);
            return true;
        }
        if (!constraint.allowed().has(0)) {
            facts.assume(new Constraint(plain, Signs.NOT_ZERO), budget);
        }
        return constraint.allowed() == Signs.ANY;
    }

    private static boolean conflicts(Constraint constraint, Map<Product, Signs> said) {
        Ratio coefficient = constraint.product().coefficient();
        Signs allowed = constraint.allowed().times(Signs.of(coefficient.signum()));
        Ratio magnitude = coefficient.signum() < 0 ? coefficient.negate() : coefficient;
        return said.merge(constraint.product().with(magnitude), allowed, Signs::and) == Signs.NONE;
    }
}
