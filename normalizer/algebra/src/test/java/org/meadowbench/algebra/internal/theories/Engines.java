package org.meadowbench.algebra.internal.theories;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meadowbench.algebra.internal.cases.Problem;
import org.meadowbench.algebra.internal.cases.Search;
import org.meadowbench.algebra.internal.cases.Toolkit;
import org.meadowbench.algebra.internal.ideal.Characteristic;
import org.meadowbench.algebra.internal.witness.Conditions;
import org.meadowbench.algebra.internal.witness.Models;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extensions;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;

/** The searches of the theories without the sampling that goes before them. Each witness is replayed. */
public final class Engines {
    private static final Models MODELS = new Models(Extensions.onClassPath());

    private Engines() {}

    /** The answer in characteristic 0; where that is infeasible, the primes with a model are collected. */
    public static Feasibility inEachCharacteristic(List<Relation> relations, Set<BigInteger> primes, Budget budget) {
        Conditions conditions = new Conditions(relations);
        Spectrum spectrum = new Spectrum(new Problem(conditions), BigInteger.ZERO, true, MODELS);
        Feasibility found = Rounds.checked(spectrum.first(budget), conditions, budget);
        while (found instanceof Feasibility.Feasible && spectrum.isClosedInZero()) {
            primes.add(spectrum.current());
            spectrum.skip();
            found = Rounds.checked(spectrum.first(budget), conditions, budget);
        }
        return found;
    }

    /** The answer over all fields, reached in slices of work that start small and grow slowly. */
    public static Feasibility inSlices(List<Relation> relations, Budget budget) {
        Conditions conditions = new Conditions(relations);
        Spectrum spectrum = new Spectrum(new Problem(conditions), BigInteger.ZERO, true, MODELS);
        Optional<Feasibility> found = Optional.empty();
        for (long work = 20; found.isEmpty(); work += work / 4) {
            found = budget.attempt(work, part -> Rounds.checked(spectrum.first(part), conditions, part));
        }
        return found.get();
    }

    public static Feasibility inFiniteField(List<Relation> relations, Meadow<?> field, Budget budget) {
        return Rounds.checked(
                FiniteTheory.search(relations, field, budget).run(budget), new Conditions(relations), budget);
    }

    public static Feasibility byComponents(List<Relation> relations, Meadow<?> product, Context context) {
        Conditions conditions = new Conditions(relations);
        return Rounds.checked(new Components(product, context).feasibility(conditions), conditions, context.budget());
    }

    public static Feasibility ordered(List<Relation> relations, Theory solver, Budget budget) {
        Conditions conditions = new Conditions(relations);
        Problem problem = new Problem(conditions);
        Search search =
                new Search(problem, Toolkit.of(Characteristic.zero(), true), new OrderedDecider(problem, solver));
        return Rounds.checked(search.run(budget), conditions, budget);
    }
}
