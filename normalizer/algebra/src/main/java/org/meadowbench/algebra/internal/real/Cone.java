package org.meadowbench.algebra.internal.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/**
 * Homogeneous inequalities in variables that are not negative, once their signs are split.
 *
 * @param signs what is known of each variable
 * @param unsorted the variables below this number have not yet been put in order
 */
record Cone(Set<Inequality> inequalities, List<Signs> signs, int unsorted) {
    /** The cone without the inequalities that hold term by term; empty where one fails term by term. */
    Optional<Cone> simplified(Budget budget) {
        Set<Inequality> open = new LinkedHashSet<>();
        for (Inequality inequality : inequalities) {
            budget.spend(2L + inequality.polynomial().size());
            Signs possible = Signs.termByTerm(inequality.polynomial(), signs::get);
            if (possible.and(inequality.allowed()) == Signs.NONE) {
                return Optional.empty();
            }
            if (!possible.within(inequality.allowed())) {
                open.add(new Inequality(inequality.polynomial().primitive(), scaled(inequality)));
            }
        }
        return Optional.of(new Cone(open, signs, unsorted));
    }

    /** Whether the point at which every variable is 1 meets the inequalities. */
    boolean holdsAtCentre() {
        return signs.stream().allMatch(each -> each.has(1))
                && inequalities.stream()
                        .allMatch(each ->
                                each.allowed().has(atCentre(each.polynomial()).signum()));
    }

    static BigInteger atCentre(Polynomial polynomial) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < polynomial.size(); i++) {
            sum = sum.add(polynomial.coefficient(i));
        }
        return sum;
    }

    Cone with(int variable, Signs known) {
        List<Signs> changed = new ArrayList<>(signs);
        changed.set(variable, known);
        return new Cone(inequalities, changed, unsorted);
    }

    private static Signs scaled(Inequality inequality) {
        return inequality
                .allowed()
                .times(Signs.of(inequality.polynomial().coefficient(0).signum()));
    }
}
