package org.meadowbench.algebra.internal.theories;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meadowbench.algebra.internal.ideal.Divisors;
import org.meadowbench.algebra.internal.witness.Conditions;
import org.meadowbench.algebra.internal.witness.Gluing;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theories;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;

/**
 * Decides conditions in a product of finite meadows: the equations hold in every component, and each disequation in one
 * at least. Exponential in the number of disequations at worst, and not in that of the variables.
 */
final class Components {
    private static final int MAX_DISEQUATIONS = 500;

    private final Meadow<?> meadow;
    private final Context context;

    Components(Meadow<?> meadow, Context context) {
        this.meadow = meadow;
        this.context = context;
    }

    Feasibility feasibility(Conditions conditions) {
        List<Relation> equations = MeadowTheory.having(Comparison.EQUAL, conditions.relations());
        List<Relation> disequations = MeadowTheory.having(Comparison.NOT_EQUAL, conditions.relations());
        List<String> names = names();
        if (names.size() < 2 || disequations.size() > MAX_DISEQUATIONS) {
            return new Feasibility.Unknown(meadow.name() + " cannot be taken apart");
        }
        List<Part> parts = new ArrayList<>();
        for (String name : names) {
            Optional<Part> part = Part.meeting(Theories.named(name, context), equations, context.budget());
            if (part.isEmpty()) {
                return new Feasibility.Infeasible();
            }
            parts.add(part.get());
        }
        return distribute(disequations, parts)
                ? new Feasibility.Feasible(Gluing.in(
                        meadow, parts.stream().<Witness<?>>map(Part::witness).toList(), conditions.variables()))
                : new Feasibility.Infeasible();
    }

    // The last disequation first: it is the likeliest to be impossible.
    private boolean distribute(List<Relation> disequations, List<Part> parts) {
        if (disequations.isEmpty()) {
            return true;
        }
        int last = disequations.size() - 1;
        for (int i = 0; i < parts.size(); i++) {
            Part before = parts.get(i);
            List<Relation> more = MeadowTheory.join(before.conditions(), disequations.subList(last, last + 1));
            Optional<Part> after = Part.meeting(before.theory(), more, context.budget());
            if (after.isPresent()) {
                parts.set(i, after.get());
                if (distribute(disequations.subList(0, last), parts)) {
                    return true;
                }
                parts.set(i, before);
            }
        }
        return false;
    }

    private List<String> names() {
        BigInteger size = meadow.elements().orElseThrow().size();
        if (meadow.name().equals("Z/" + size)) {
            return Divisors.primes(size, context.budget()).stream()
                    .map(prime -> "Z/" + prime)
                    .toList();
        }
        // A star inside brackets belongs to a polynomial.
        List<String> names = List.of(meadow.name().split("\\*(?![^(]*\\))", -1));
        return names.stream().allMatch(name -> name.startsWith("Z/") || name.startsWith("GF(")) ? names : List.of();
    }

    private record Part(Theory theory, List<Relation> conditions, Witness<?> witness) {
        static Optional<Part> meeting(Theory theory, List<Relation> conditions, Budget budget) {
            Feasibility found = theory.feasibility(conditions, budget);
            if (found instanceof Feasibility.Unknown unknown) {
                throw new LimitException(unknown.reason());
            }
            return found instanceof Feasibility.Feasible feasible
                    ? Optional.of(new Part(theory, conditions, feasible.witness()))
                    : Optional.empty();
        }
    }
}
