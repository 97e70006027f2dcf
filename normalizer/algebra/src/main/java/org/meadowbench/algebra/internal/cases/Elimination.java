package org.meadowbench.algebra.internal.cases;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.fraction.Substitution;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/** Finds variables in which an equation is of the first degree. */
final class Elimination {
    /** The spread is how far a substitution reaches: the cubes of the degrees in the variable, summed over the equations. */
    private record Pivot(Polynomial equation, int variable, Polynomial coefficient, double spread) {}

    // Constant coefficients keep polynomials small, and 1 or -1 rules out no characteristic.
    private static final Comparator<Pivot> SIMPLEST_FIRST = Comparator.<Pivot, Boolean>comparing(
                    pivot -> !pivot.coefficient().isConstant())
            .thenComparingDouble(Pivot::spread)
            .thenComparingInt(pivot -> pivot.coefficient().degree())
            .thenComparingInt(pivot -> pivot.coefficient().size())
            .thenComparingInt(pivot -> pivot.equation().size())
            .thenComparing(pivot -> pivot.coefficient().coefficient(0).abs())
            .thenComparingInt(pivot -> -pivot.variable());

    private Elimination() {}

    /** The best substitution whose denominator is known not to be zero. */
    static Optional<Substitution> solvable(Facts facts, Budget budget) {
        Toolkit toolkit = facts.toolkit();
        return pivots(facts, budget).stream()
                .filter(pivot -> doubtfulFactor(pivot, facts, budget).isEmpty())
                .findFirst()
                .map(pivot -> new Substitution(
                        pivot.equation(), pivot.variable(), toolkit.products(), toolkit.factorer(), budget));
    }

    /** A polynomial that stands in the way of a substitution as long as it may be zero. */
    static Optional<Polynomial> obstacle(Facts facts, Budget budget) {
        return pivots(facts, budget).stream()
                .flatMap(pivot -> doubtfulFactor(pivot, facts, budget).stream())
                .filter(base -> facts.signsOf(base) != Signs.ZERO)
                .findFirst();
    }

    private static Optional<Polynomial> doubtfulFactor(Pivot pivot, Facts facts, Budget budget) {
        List<Polynomial> bases =
                facts.toolkit().factored(pivot.coefficient(), budget).bases();
        return bases.stream()
                .filter(base -> facts.signsOf(base).has(0))
                .min(Comparator.comparing(base -> facts.signsOf(base) != Signs.ZERO));
    }

    private static List<Pivot> pivots(Facts facts, Budget budget) {
        List<Pivot> pivots = new ArrayList<>();
        List<Polynomial> equations = facts.having(Signs.ZERO);
        Map<Integer, Double> spreads = new HashMap<>();
        for (Polynomial equation : equations) {
            equation.variables().stream()
                    .forEach(
                            variable -> spreads.merge(variable, Math.pow(equation.degreeIn(variable), 3), Double::sum));
        }
        for (Polynomial equation : equations) {
            for (int variable : equation.variables().stream().toArray()) {
                budget.spend(1L + equation.size());
                if (equation.degreeIn(variable) == 1) {
                    Polynomial coefficient = equation.coefficientsIn(variable).getOrDefault(1, Polynomial.ZERO);
                    pivots.add(new Pivot(equation, variable, coefficient, spreads.getOrDefault(variable, 0.0)));
                }
            }
        }
        pivots.sort(SIMPLEST_FIRST);
        return pivots;
    }
}
