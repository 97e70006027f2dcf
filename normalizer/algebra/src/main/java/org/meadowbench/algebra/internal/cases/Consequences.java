package org.meadowbench.algebra.internal.cases;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.algebra.internal.fraction.Product;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.ideal.Ideal;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/** Looks at the ideal of a case's equations, as far as a little work goes, before the case is split. */
final class Consequences {
    private static final long BASIS_WORK = 60_000;
    private static final long WORK_PER_TERM = 3_000;
    private static final int MAX_REMEMBERED = 256;

    private final Map<List<Product>, Optional<Ideal>> ideals = new HashMap<>();

    /** Whether the facts are proved to have no model. If not, linear members of the ideal may have been added to them. */
    boolean refute(Facts facts, Budget budget) {
        List<Product> equations = facts.all().stream()
                .filter(constraint -> constraint.allowed() == Signs.ZERO)
                .map(Constraint::polynomial)
                .toList();
        Optional<Ideal> found = equations.isEmpty() ? Optional.empty() : ideal(equations, facts.toolkit(), budget);
        if (found.isEmpty()) {
            return false;
        }
        Ideal ideal = found.get();
        if (ideal.isWhole()) {
            ideal.assumeWhole();
            return true;
        }
        for (Polynomial base : facts.having(Signs.NOT_ZERO)) {
            if (budget.attempt(WORK_PER_TERM * base.size(), part -> ideal.provesZero(base, part))
                    .orElse(false)) {
                return true;
            }
        }
        for (Polynomial member : ideal.basis()) {
            if (member.degree() == 1 && ideal.provesZero(member, budget)) {
                facts.assume(new Constraint(facts.toolkit().products().of(member, budget), Signs.ZERO), budget);
            }
        }
        return facts.isContradictory();
    }

    private Optional<Ideal> ideal(List<Product> equations, Toolkit toolkit, Budget budget) {
        if (ideals.size() > MAX_REMEMBERED) {
            ideals.clear();
        }
        return ideals.computeIfAbsent(
                equations,
                unseen -> budget.attempt(BASIS_WORK, part -> {
                    List<Polynomial> generators = equations.stream()
                            .map(product -> toolkit.products().expand(product, part))
                            .toList();
                    return Ideal.zero(toolkit.characteristic()).with(generators, part);
                }));
    }
}
