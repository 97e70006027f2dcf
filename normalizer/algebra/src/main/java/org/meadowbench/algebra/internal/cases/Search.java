package org.meadowbench.algebra.internal.cases;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.meadowbench.algebra.internal.fraction.Factor;
import org.meadowbench.algebra.internal.fraction.Product;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;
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

    /** A polynomial case, with the search that solves it for one variable after another once that has begun. */
    private record Leaf(Case state, long effort, Optional<Search> elimination) {}

    private static final Constraint NOTHING = new Constraint(Product.ONE, Signs.ANY);
    private static final int EFFORT_GROWTH = 4;
    private static final int CASES_BEFORE_GUESSING = 12;
    private static final int GUESSES_BEFORE_LARGE_SUMS = 8;

    private final Problem problem;
    private final Decider decider;
    private final boolean eliminating;
    private final Definitions definitions;
    private final Visits visits;
    private final Consequences consequences = new Consequences();
    private final Deque<Branch> branches = new ArrayDeque<>();
    private final Deque<Leaf> putOff = new ArrayDeque<>();
    private final Guesses guesses;
    private int expanded;
    private Feasibility outcome = new Feasibility.Infeasible();

    public Search(Problem problem, Toolkit toolkit, Decider decider) {
        this(problem, new Definitions(problem.variables().size()), decider, false);
        branches.push(new Branch(new Case(problem, toolkit, definitions), NOTHING));
    }

    private Search(Problem problem, Definitions definitions, Decider decider, boolean eliminating) {
        this.problem = problem;
        this.definitions = definitions;
        this.visits = new Visits(definitions, decider.hasInfiniteModels());
        this.guesses = new Guesses(problem);
        this.decider = decider;
        this.eliminating = eliminating;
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

    /** Lets {@link #run} go on to the other cases. It can then prove nothing. */
    public void rejectWitness() {
        outcome = new Feasibility.Unknown("there is no other witness");
    }

    // The last child is taken first.
    private List<Branch> expand(Branch branch, Budget budget) {
        Case state = new Case(branch.parent(), budget);
        Facts facts = state.facts();
        facts.assume(branch.assumption(), budget);
        facts.propagate(budget);
        // A case that turns out to need no witness pays for one evaluation; one that has a witness may save vast sums.
        if (expanded++ >= CASES_BEFORE_GUESSING && !facts.isContradictory() && guess(facts, 1, budget)) {
            return List.of();
        }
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
            return state.obstacle().isPresent() && visits.isRepeated(state, budget)
                    ? List.of()
                    : split(state, guard.get());
        }
        if (!state.isPolynomial()) {
            state.tryHarder();
            return guess(facts, GUESSES_BEFORE_LARGE_SUMS, budget) ? List.of() : List.of(new Branch(state, NOTHING));
        }
        decide(new Leaf(state, decider.firstEffort(), Optional.empty()), budget);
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
                        ? new Feasibility.Feasible(state.facts().extend(feasible.witness(), problem, budget))
                        : result);
        Optional<Search> elimination = leaf.elimination();
        if (found.isEmpty()) {
            elimination = elimination.or(() -> elimination(state, budget));
            found = elimination.flatMap(inner -> budget.attempt(leaf.effort(), inner::run));
        }
        if (found.isEmpty()) {
            putOff.add(new Leaf(state, Math.min(leaf.effort(), Long.MAX_VALUE / 64) * EFFORT_GROWTH, elimination));
        } else if (!(found.get() instanceof Feasibility.Infeasible)) {
            outcome = found.get();
        }
    }

    private Optional<Search> elimination(Case state, Budget budget) {
        if (eliminating || Elimination.obstacle(state.facts(), budget).isEmpty()) {
            return Optional.empty();
        }
        Search inner = new Search(problem, definitions, decider, true);
        inner.branches.push(new Branch(state, NOTHING));
        return Optional.of(inner);
    }

    private boolean guess(Facts facts, int times, Budget budget) {
        for (int i = 0; i < times && facts.having(Signs.ZERO).isEmpty(); i++) {
            Optional<Witness<?>> witness = guesses.next(facts, decider.meadowsForGuesses(budget), budget);
            if (witness.isPresent()) {
                outcome = new Feasibility.Feasible(witness.get());
                return true;
            }
        }
        return false;
    }
}
