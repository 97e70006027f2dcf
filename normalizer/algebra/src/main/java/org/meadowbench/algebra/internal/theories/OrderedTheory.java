package org.meadowbench.algebra.internal.theories;

import java.util.List;
import java.util.Optional;
import org.meadowbench.algebra.internal.cases.Problem;
import org.meadowbench.algebra.internal.cases.Search;
import org.meadowbench.algebra.internal.cases.Toolkit;
import org.meadowbench.algebra.internal.ideal.Characteristic;
import org.meadowbench.algebra.internal.witness.Conditions;
import org.meadowbench.algebra.internal.witness.Models;
import org.meadowbench.algebra.internal.witness.Sampler;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;

/** Ordered fields: points first, and then the search through cases in turns with the solver on the whole problem. */
final class OrderedTheory extends AssistedTheory {
    private static final long FIRST_SAMPLES = 12_000;
    private static final long RATIONAL_WORK = 400_000;

    private static final long FURTHER_CASES_WORK = 3_000_000;

    private final Models models;

    OrderedTheory(Theory solver, Models models) {
        super(solver);
        this.models = models;
    }

    @Override
    public Feasibility feasibility(List<Relation> conditions, Budget budget) {
        Abstraction abstraction = new Abstraction(conditions, true);
        return abstraction.interpret(
                decide(new Conditions(abstraction.inFields()), budget),
                operations -> models.orderedFieldsWith(operations, budget),
                budget);
    }

    private Feasibility decide(Conditions conditions, Budget budget) {
        Meadow<?> rationals = models().get(0);
        List<Sampler<?>> samplers = List.of(Sampler.of(conditions, rationals));
        Optional<Feasibility> quick = Rounds.sample(samplers, FIRST_SAMPLES, budget);
        if (quick.isPresent()) {
            return quick.get();
        }
        Problem problem = new Problem(conditions);
        Search search =
                new Search(problem, Toolkit.of(Characteristic.zero(), true), new OrderedDecider(problem, original()));
        Rounds.Method solver = Rounds.attempting(part -> original().feasibility(conditions.relations(), part));
        Feasibility found = Rounds.first(
                List.of(Rounds.afterFirst(solver), Rounds.attempting(search::run)), () -> samplers, budget);
        if (isIrrational(found)) {
            found = Rounds.sample(samplers, RATIONAL_WORK, budget)
                    .or(() -> budget.attempt(FURTHER_CASES_WORK, part -> rational(search, part))
                            .filter(Feasibility.Feasible.class::isInstance))
                    .orElse(found);
        }
        return Rounds.checked(found, conditions, budget);
    }

    private Feasibility rational(Search search, Budget budget) {
        Feasibility found = search.run(budget);
        while (isIrrational(found)) {
            search.rejectWitness();
            found = search.run(budget);
        }
        return found;
    }

    private boolean isIrrational(Feasibility found) {
        return found instanceof Feasibility.Feasible feasible
                && !feasible.witness().meadow().name().equals(models().get(0).name());
    }
}
