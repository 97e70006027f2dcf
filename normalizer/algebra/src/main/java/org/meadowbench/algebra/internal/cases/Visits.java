package org.meadowbench.algebra.internal.cases;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/**
 * Recognises a case that differs from an earlier one only in facts that can always be met and that share no variable with
 * the rest. So n independent guards, each of which turns out not to matter, cost about 2n cases and not 2^n.
 */
final class Visits {
    private record Core(Set<Constraint> residual, Set<Constraint> facts) {}

    private static final long MAX_TERMS = 2_000_000;

    private final Definitions definitions;
    private final boolean infinite;
    private final Set<Core> seen = new HashSet<>();
    private long terms;

    Visits(Definitions definitions, boolean infinite) {
        this.definitions = definitions;
        this.infinite = infinite;
    }

    /** For a case that is about to be split on a guard, which makes it differ from all its descendants. */
    boolean isRepeated(Case state, Budget budget) {
        Set<Constraint> residual = new HashSet<>();
        BitSet relevant = new BitSet();
        for (Constraint constraint : state.residual()) {
            Constraint core = withoutUnits(constraint, state.facts());
            residual.add(core);
            relevant.or(definitions.beneath(core.variables()));
        }
        Set<Constraint> facts = connected(state.facts().all(), relevant, budget);
        boolean repeated = !seen.add(new Core(residual, facts));
        terms += Stream.concat(residual.stream(), facts.stream())
                .mapToLong(each -> each.product().size())
                .sum();
        if (definitions.forgetIfLarge() || terms > MAX_TERMS) {
            seen.clear();
            terms = 0;
        }
        return repeated;
    }

    private Set<Constraint> connected(List<Constraint> facts, BitSet relevant, Budget budget) {
        Set<Constraint> kept = new HashSet<>();
        int before;
        do {
            before = kept.size();
            for (Constraint fact : facts) {
                budget.spend(2L + fact.product().size());
                if ((!canAlwaysBeMet(fact) || fact.variables().intersects(relevant)) && kept.add(fact)) {
                    relevant.or(fact.variables());
                }
            }
        } while (kept.size() > before && kept.size() < facts.size());
        return kept;
    }

    // Together with any others of its kind: disequations hold almost everywhere, so also in any orthant.
    private boolean canAlwaysBeMet(Constraint fact) {
        List<Polynomial> bases = fact.product().bases();
        boolean variable = bases.size() == 1 && bases.get(0).size() == 1;
        return (variable && fact.allowed() != Signs.ZERO) || (infinite && fact.allowed() == Signs.NOT_ZERO);
    }

    private static Constraint withoutUnits(Constraint constraint, Facts facts) {
        return constraint.allowed().isSymmetric()
                ? new Constraint(
                        constraint
                                .product()
                                .keeping(factor -> facts.signsOf(factor.base()).has(0)),
                        constraint.allowed())
                : constraint;
    }
}
