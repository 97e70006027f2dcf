package org.meadowbench.algebra.internal.cases;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.algebra.internal.fraction.Factor;
import org.meadowbench.algebra.internal.fraction.Product;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Witness;

/**
 * A depth-first search through the cases of a problem in one characteristic, the generic case first. A case that resists
 * is put off and tried again with more work, so that it hides no witness in another. When the budget of an attempt runs
 * out, {@link #run} may be called again and goes on where it stopped.
 */
public final class Search {
    /** A case to come: its parent, and what is assumed beyond it. */
    private record Branch(Case parent, Constraint assumption) {}

    private record Leaf(Case state, long effort) {}

    private static final Constraint NOTHING = new Constraint(Product.ONE, Signs.ANY);
    private static final int EFFORT_GROWTH = 4;

    private final Problem problem;
    private final Decider decider;
    private final boolean eliminating;
    private final Consequences consequences = new Consequences();
    private final Deque<Branch> branches = new ArrayDeque<>();
    private final Deque<Leaf> putOff = new ArrayDeque<>();
    private Feasibility outcome = new Feasibility.Infeasible();

    public Search(Problem problem, Toolkit toolkit, Decider decider) {
        this(problem, new Case(problem, toolkit), decider, false);
    }

    private Search(Problem problem, Case root, Decider decider, boolean eliminating) {
        this.problem = problem;
        this.decider = decider;
        this.eliminating = eliminating;
        branches.push(new Branch(root, NOTHING));
    }

    /** A witness has a value for each variable of the problem, and has not been replayed. */
    public Feasibility run(Budget budget) {
        while (!(outcome instanceof Feasibility.Feasible) && !(branches.isEmpty() && putOff.isEmpty())) {
            if (!branches.isEmpty()) {
                List<Branch> children = expand(branches.element(), budget);
                branches.pop();
                children.forEach(branches::push);
            } else {
                decide(putOff.element(), budget);
                putOff.remove();
            }
        }
        return outcome;
    }

    // The last child is taken first.
    private List<Branch> expand(Branch branch, Budget budget) {
        Case state = new Case(branch.parent(), budget);
        Facts facts = state.facts();
        facts.assume(branch.assumption(), budget);
        int seen;
        do {
            if (!state.simplify(budget)) {
                return List.of();
            }
            seen = facts.changes();
            if (consequences.refute(facts, budget) || decider.excludes(facts, budget)) {
                return List.of();
            }
        } while (seen != facts.changes());
        Optional<Factor> guard = state.obstacle()
                .or(() -> alternative(facts).map(base -> Factor.of(base, 0)))
                .or(() -> eliminating
                        ? Elimination.obstacle(facts, budget).map(base -> Factor.of(base, 0))
                        : Optional.empty());
        if (guard.isPresent()) {
            return split(state, guard.get());
        }
        if (!state.isPolynomial()) {
            state.tryHarder();
            return List.of(new Branch(state, NOTHING));
        }
        decide(new Leaf(state, decider.firstEffort()), budget);
        return List.of();
    }

    // A factor of the shortest equation that has several.
    private static Optional<Polynomial> alternative(Facts facts) {
        return facts.constraints().stream()
                .filter(constraint -> constraint.allowed() == Signs.ZERO)
                .map(constraint -> constraint.product().bases())
                .min(Comparator.comparingInt(List::size))
                .map(bases -> bases.get(0));
    }

    private static List<Branch> split(Case state, Factor guard) {
        List<Signs> parts = guard.signed()
                ? List.of(Signs.ZERO, Signs.NEGATIVE, Signs.POSITIVE)
                : List.of(Signs.ZERO, Signs.NOT_ZERO);
        return parts.stream()
                .map(signs -> new Branch(state, Constraint.of(guard.base(), signs)))
                .toList();
    }

    // Solving for one variable after another, with a split on each coefficient, often beats a basis of the whole ideal.
    private void decide(Leaf leaf, Budget budget) {
        Case state = leaf.state();
        Optional<Feasibility> found = budget.attempt(leaf.effort(), part -> decider.decide(state.facts(), part))
                .map(result -> result instanceof Feasibility.Feasible feasible
                        ? new Feasibility.Feasible(extend(feasible.witness(), state.facts(), budget))
                        : result);
        if (found.isEmpty()
                && !eliminating
                && Elimination.obstacle(state.facts(), budget).isPresent()) {
            found = budget.attempt(leaf.effort(), new Search(problem, state, decider, true)::run);
        }
        if (found.isEmpty()) {
            putOff.add(new Leaf(state, Math.min(leaf.effort(), Long.MAX_VALUE / 64) * EFFORT_GROWTH));
        } else if (!(found.get() instanceof Feasibility.Infeasible)) {
            outcome = found.get();
        }
    }

    private <E> Witness<E> extend(Witness<E> partial, Facts facts, Budget budget) {
        Map<String, E> free = partial.on(problem.variables()).inputs();
        Map<String, E> values = new LinkedHashMap<>(free);
        Evaluator<E> evaluator = new Evaluator<>(partial.meadow(), budget);
        facts.solved()
                .forEach((variable, value) -> values.put(
                        problem.variables().get(variable), evaluator.value(value.term(problem.names()), free)));
        return new Witness<>(partial.meadow(), values);
    }
}
