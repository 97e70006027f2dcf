package org.meadowbench.algebra.internal.theories;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.meadowbench.algebra.internal.witness.Conditions;
import org.meadowbench.algebra.internal.witness.Sampler;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Witness;

/**
 * Conditions with a new variable for each application of an operation that a theory does not know. Where these have no
 * model, neither have the originals, whatever the operations mean.
 */
final class Abstraction {
    private static final int MAX_CONGRUENCES = 1_000;
    private static final long SAMPLING_WORK = 3_000;

    private final List<Relation> original;
    private final List<Relation> abstracted = new ArrayList<>();
    private final Map<Term, Term> applications = new LinkedHashMap<>();

    Abstraction(List<Relation> conditions, boolean knowsSign) {
        this(conditions, knowsSign ? Set.of(Term.Kind.APPLY) : Set.of(Term.Kind.APPLY, Term.Kind.SIGN));
    }

    private Abstraction(List<Relation> conditions, Set<Term.Kind> unknown) {
        this.original = conditions;
        List<Term> terms = TermDag.of(
                        conditions.stream().map(Relation::difference).toList())
                .fold((Term term, List<Term> operands) -> {
                    Term rebuilt = term.withOperands(operands);
                    return unknown.contains(term.kind())
                            ? applications.computeIfAbsent(
                                    rebuilt, unseen -> Term.variable(term.kind() + "#" + applications.size()))
                            : rebuilt;
                });
        for (int i = 0; i < terms.size(); i++) {
            abstracted.add(new Relation(terms.get(i), conditions.get(i).comparison(), Term.ZERO));
        }
    }

    /** The conditions with a variable for each inverse and each selection; none where there are no such terms. */
    static List<Relation> ofInverses(List<Relation> conditions) {
        Abstraction abstraction = new Abstraction(conditions, Set.of(Term.Kind.INVERSE, Term.Kind.SELECT));
        return abstraction.applications.isEmpty() ? List.of() : abstraction.abstracted;
    }

    /** The conditions alone, for meadows that need not be fields. */
    List<Relation> conditions() {
        return abstracted;
    }

    /** The conditions after Ackermann's equations, which say in a field that equal operands give equal results. */
    List<Relation> inFields() {
        List<Relation> all = new ArrayList<>();
        List<Map.Entry<Term, Term>> entries = List.copyOf(applications.entrySet());
        for (int i = 0; i < entries.size() && all.size() < MAX_CONGRUENCES; i++) {
            for (Map.Entry<Term, Term> earlier : entries.subList(0, i)) {
                Term application = entries.get(i).getKey();
                if (application.operation().equals(earlier.getKey().operation())) {
                    Term gap = entries.get(i).getValue().minus(earlier.getValue());
                    for (int j = 0; j < application.operands().size(); j++) {
                        gap = Term.select(
                                application.operand(j).minus(earlier.getKey().operand(j)), gap, Term.ZERO);
                    }
                    all.add(Relation.zero(gap));
                }
            }
        }
        all.addAll(abstracted);
        return all;
    }

    /** What an answer for the abstracted conditions means; a witness must replay in one of these meadows. */
    Feasibility interpret(Feasibility found, Function<Set<Operation>, List<Meadow<?>>> meadows, Budget budget) {
        if (applications.isEmpty() || found instanceof Feasibility.Infeasible) {
            return found;
        }
        Conditions conditions = new Conditions(original);
        for (Meadow<?> meadow : meadows.apply(conditions.operations())) {
            Optional<Witness<?>> witness = Sampler.of(conditions, meadow).find(SAMPLING_WORK, budget);
            if (witness.isEmpty() && found instanceof Feasibility.Feasible feasible) {
                witness = carry(feasible.witness(), meadow, conditions, budget);
            }
            if (witness.isPresent()) {
                return new Feasibility.Feasible(witness.get());
            }
        }
        String names = applications.keySet().stream()
                .map(application -> application.operation().name())
                .distinct()
                .collect(Collectors.joining(" or "));
        return found instanceof Feasibility.Unknown
                ? found
                : new Feasibility.Unknown(
                        "the theory knows no laws of " + names + ", and no witness was found that replays");
    }

    private static <E> Optional<Witness<?>> carry(
            Witness<?> witness, Meadow<E> meadow, Conditions conditions, Budget budget) {
        try {
            Map<String, E> values = new LinkedHashMap<>();
            witness.on(conditions.variables())
                    .formatted()
                    .forEach((name, text) -> values.put(name, meadow.parse(text)));
            Witness<E> carried = new Witness<>(meadow, values);
            return conditions.areMetBy(carried, budget) ? Optional.of(carried) : Optional.empty();
        } catch (InputException | LimitException e) {
            budget.check();
            return Optional.empty();
        }
    }
}
