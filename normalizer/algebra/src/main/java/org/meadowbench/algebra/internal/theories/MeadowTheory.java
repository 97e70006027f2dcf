package org.meadowbench.algebra.internal.theories;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meadowbench.algebra.internal.witness.Conditions;
import org.meadowbench.algebra.internal.witness.Gluing;
import org.meadowbench.algebra.internal.witness.Models;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;

/**
 * All meadows. Each embeds in a product of fields, where an equation holds in every component and a disequation in some.
 * So conditions can be met exactly when the equations with each single disequation can be met in a field.
 */
final class MeadowTheory implements Theory {
    private static final long ONE_FIELD_WORK = 2_000_000;

    private final Models models;
    private final FieldTheory fields;

    MeadowTheory(Models models) {
        this.models = models;
        this.fields = new FieldTheory(Optional.empty(), models);
    }

    @Override
    public String name() {
        return "meadows";
    }

    @Override
    public Feasibility feasibility(List<Relation> conditions, Budget budget) {
        if (conditions.stream().anyMatch(condition -> condition.comparison().needsOrder())) {
            return new Feasibility.Unknown("the theory meadows has no order; use --over ordered");
        }
        Abstraction abstraction = new Abstraction(conditions, false);
        return abstraction.interpret(
                decide(abstraction.conditions(), budget),
                operations -> models.orderedFieldsWith(operations, budget),
                budget);
    }

    @Override
    public List<Meadow<?>> models() {
        List<String> names = List.of("Q", "Z/2", "Z/3", "Z/6", "Z/2*Z/2", "GF(4)", "Z/5", "Z/30", "Z/7");
        return models.all(names, Budget.start(Limits.defaults()));
    }

    @Override
    public boolean hasOnlyFields() {
        return false;
    }

    static List<Relation> having(Comparison comparison, List<Relation> conditions) {
        return conditions.stream()
                .filter(condition -> condition.comparison() == comparison)
                .toList();
    }

    static List<Relation> join(List<Relation> first, List<Relation> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private Feasibility decide(List<Relation> conditions, Budget budget) {
        List<Relation> equations = having(Comparison.EQUAL, conditions);
        List<Relation> disequations = having(Comparison.NOT_EQUAL, conditions);
        if (disequations.size() <= 1) {
            return fields.feasibility(conditions, budget);
        }
        Optional<Feasibility> inOneField = budget.attempt(ONE_FIELD_WORK, part -> fields.feasibility(conditions, part));
        if (inOneField.isPresent() && inOneField.get() instanceof Feasibility.Feasible) {
            return inOneField.get();
        }
        Conditions all = new Conditions(conditions);
        List<Witness<?>> parts = new ArrayList<>();
        Optional<Feasibility> unknown = Optional.empty();
        // The last is the conclusion of a claim or the newest test on a path, and the likeliest to be impossible.
        for (int i = disequations.size() - 1; i >= 0; i--) {
            List<Relation> single = List.of(disequations.get(i));
            if (parts.stream().noneMatch(part -> part.meets(single, budget))) {
                Feasibility found = inFiniteField(join(equations, single), parts, budget);
                if (found instanceof Feasibility.Feasible feasible) {
                    parts.add(feasible.witness().on(all.variables()));
                } else if (found instanceof Feasibility.Infeasible) {
                    return found;
                } else {
                    unknown = Optional.of(found);
                }
            }
        }
        return unknown.orElseGet(
                () -> Rounds.checked(Gluing.glue(parts, all.variables(), models, budget), all, budget));
    }

    // What has a model of characteristic 0 has one for all but finitely many primes. A prime not yet used gives Z/n.
    private Feasibility inFiniteField(List<Relation> conditions, List<Witness<?>> others, Budget budget) {
        Feasibility found = fields.feasibility(conditions, budget);
        for (BigInteger prime = BigInteger.TWO;
                found instanceof Feasibility.Feasible feasible
                        && feasible.witness().meadow().elements().isEmpty();
                prime = prime.nextProbablePrime()) {
            String name = "Z/" + prime;
            if (others.stream().noneMatch(other -> other.meadow().name().equals(name))) {
                Feasibility modular = new FieldTheory(Optional.of(prime), models).feasibility(conditions, budget);
                found = modular instanceof Feasibility.Infeasible ? found : modular;
            }
        }
        return found;
    }
}
