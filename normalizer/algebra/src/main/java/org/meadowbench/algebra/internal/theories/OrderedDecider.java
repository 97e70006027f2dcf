package org.meadowbench.algebra.internal.theories;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.meadowbench.algebra.internal.cases.Constraint;
import org.meadowbench.algebra.internal.cases.Decider;
import org.meadowbench.algebra.internal.cases.Facts;
import org.meadowbench.algebra.internal.cases.Problem;
import org.meadowbench.algebra.internal.fraction.Ratio;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.real.Inequality;
import org.meadowbench.algebra.internal.real.Lemmas;
import org.meadowbench.algebra.internal.real.Relaxation;
import org.meadowbench.algebra.internal.real.Subdivision;
import org.meadowbench.algebra.internal.witness.Conditions;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;

/** Decides polynomial facts over the real numbers: by linear reasoning, then by subdivision, and last by the solver. */
final class OrderedDecider implements Decider {
    private static final long FIRST_EFFORT = 800_000;
    // Bounds the memory of the incomplete methods; all further work goes to the solver.
    private static final long MAX_OWN_WORK = 100_000_000;
    private static final long PRUNING_WORK = 30_000;
    private static final int MAX_PRUNING_TERMS = 40;

    private final Problem problem;
    private final Theory solver;
    private final Meadow<?> rationals;

    OrderedDecider(Problem problem, Theory solver) {
        this.problem = problem;
        this.solver = solver;
        this.rationals = solver.models().get(0);
    }

    @Override
    public boolean excludes(Facts facts, Budget budget) {
        List<Inequality> small = facts.all().stream()
                .filter(each -> each.allowed() != Signs.NOT_ZERO
                        && each.product().factors().size() == 1)
                .filter(each -> each.product().size() > 2 && each.product().size() <= MAX_PRUNING_TERMS)
                .map(each -> expanded(each, facts, budget))
                .toList();
        return small.size() > 1
                && !budget.attempt(
                                PRUNING_WORK,
                                part -> relaxation(small, facts, part).isSolvable())
                        .orElse(true);
    }

    @Override
    public List<Meadow<?>> meadowsForGuesses(Budget budget) {
        return List.of(rationals);
    }

    @Override
    public boolean hasInfiniteModels() {
        return true;
    }

    @Override
    public long firstEffort() {
        return FIRST_EFFORT;
    }

    @Override
    public Feasibility decide(Facts facts, Budget budget) {
        long work = Math.min(budget.remainingWork(), MAX_OWN_WORK);
        List<Relation> conditions = facts.all().stream()
                .map(each -> new Relation(
                        each.polynomial().term(problem.names()), each.allowed().comparison(), Term.ZERO))
                .toList();
        return budget.attempt(work / 8, part -> expanded(facts, part))
                .flatMap(inequalities -> budget.attempt(
                                work / 4, part -> linearly(inequalities, conditions, facts, part))
                        .flatMap(found -> found)
                        .or(() -> budget.attempt(
                                        work / 2,
                                        part -> new Subdivision(inequalities, facts::signsOfVariable, part).point())
                                .map(this::answer)))
                .orElseGet(() -> solver.feasibility(MeadowTheory.join(conditions, normalisation(facts)), budget));
    }

    // The solver's cost is doubly exponential in the variables, so one less is worth having.
    private List<Relation> normalisation(Facts facts) {
        return facts.scale().stream()
                .filter(variable -> facts.signsOfVariable(variable) != Signs.NOT_ZERO)
                .mapToObj(variable -> new Relation(
                        problem.names().atom(variable),
                        Comparison.EQUAL,
                        Term.numeral(facts.signsOfVariable(variable).has(1) ? 1 : -1)))
                .toList();
    }

    private static List<Inequality> expanded(Facts facts, Budget budget) {
        return facts.all().stream().map(each -> expanded(each, facts, budget)).toList();
    }

    private static Inequality expanded(Constraint constraint, Facts facts, Budget budget) {
        return new Inequality(facts.toolkit().products().expand(constraint.polynomial(), budget), constraint.allowed());
    }

    private Optional<Feasibility> linearly(
            List<Inequality> inequalities, List<Relation> conditions, Facts facts, Budget budget) {
        Relaxation relaxation = relaxation(inequalities, facts, budget);
        if (!relaxation.isSolvable()) {
            return Optional.of(new Feasibility.Infeasible());
        }
        Witness<?> point = witness(relaxation.point(), rationals);
        if (new Conditions(conditions).areEvidentlyMetBy(point, budget)) {
            return Optional.of(new Feasibility.Feasible(point));
        }
        Function<Monomial, Signs> signs = monomial -> Signs.of(monomial, facts::signsOfVariable);
        List<Supplier<List<Inequality>>> lemmas = List.of(
                () -> Lemmas.means(inequalities, signs, budget),
                () -> Lemmas.weightedMeans(inequalities, signs, budget),
                () -> Lemmas.products(inequalities, budget));
        for (Supplier<List<Inequality>> more : lemmas) {
            more.get().forEach(relaxation::add);
            if (!relaxation.isSolvable()) {
                return Optional.of(new Feasibility.Infeasible());
            }
        }
        return Optional.empty();
    }

    private static Relaxation relaxation(List<Inequality> inequalities, Facts facts, Budget budget) {
        return new Relaxation(inequalities, monomial -> Signs.of(monomial, facts::signsOfVariable), budget);
    }

    private Feasibility answer(Optional<Map<Integer, Ratio>> point) {
        return point.isEmpty()
                ? new Feasibility.Infeasible()
                : new Feasibility.Feasible(witness(point.get(), rationals));
    }

    private <E> Witness<E> witness(Map<Integer, Ratio> point, Meadow<E> meadow) {
        Map<String, E> values = new HashMap<>();
        point.forEach((variable, value) -> values.put(
                problem.variables().get(variable),
                meadow.multiply(
                        meadow.numeral(value.numerator()), meadow.inverse(meadow.numeral(value.denominator())))));
        return new Witness<>(meadow, values).on(problem.variables());
    }
}
