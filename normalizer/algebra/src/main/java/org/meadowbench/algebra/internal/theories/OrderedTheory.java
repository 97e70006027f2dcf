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
        Problem problem = new Problem(conditions.relations());
        Search search =
                new Search(problem, Toolkit.of(Characteristic.zero(), true), new OrderedDecider(problem, original()));
        List<Rounds.Method> methods = List.of(
                Rounds.attempting(search::run),
                Rounds.attempting(part -> original().feasibility(conditions.relations(), part)));
        Feasibility found = Rounds.checked(Rounds.first(methods, () -> samplers, budget), conditions, budget);
        boolean irrational = found instanceof Feasibility.Feasible feasible
                && !feasible.witness().meadow().name().equals(rationals.name());
        return irrational ? Rounds.sample(samplers, RATIONAL_WORK, budget).orElse(found) : found;
    }
}
