package org.meadowbench.algebra.internal.real;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.meadowbench.algebra.internal.fraction.Ratio;
import org.meadowbench.common.Budget;

/**
 * Feasibility of lower bounds on linear forms over the rationals, by the simplex method of Dutertre and de Moura. It
 * takes the shortest row and a column without a bound at first, and then Bland's rule, which always ends.
 */
final class Simplex {
    private static final int FREE_PIVOTS = 400;

    // Each basic variable as a combination of the others.
    private final SortedMap<Integer, SortedMap<Integer, Ratio>> rows = new TreeMap<>();
    private final List<Ratio> values = new ArrayList<>();
    private final Map<Integer, Ratio> bounds = new HashMap<>();

    /** A new variable without a bound. */
    int variable() {
        values.add(Ratio.ZERO);
        return values.size() - 1;
    }

    /** A new variable with a lower bound. */
    int variable(Ratio bound) {
        values.add(bound);
        bounds.put(values.size() - 1, bound);
        return values.size() - 1;
    }

    /** A new variable without a bound that stands for a combination of others. */
    int form(Map<Integer, Ratio> combination, Budget budget) {
        SortedMap<Integer, Ratio> row = new TreeMap<>();
        int form = variable();
        combination.forEach((variable, coefficient) -> {
            values.set(form, values.get(form).plus(coefficient.times(values.get(variable))));
            addTo(
                    row,
                    rows.containsKey(variable) ? rows.get(variable) : Map.of(variable, Ratio.ONE),
                    coefficient,
                    budget);
        });
        rows.put(form, row);
        return form;
    }

    /** Bounds a form that has just been made. */
    void atLeast(int form, Ratio bound) {
        bounds.put(form, bound);
    }

    void release(int form) {
        bounds.remove(form);
    }

    Ratio value(int variable) {
        return values.get(variable);
    }

    /** Whether all bounds can be met; the values then meet them. */
    boolean solve(Budget budget) {
        for (int pivots = 0; ; pivots++) {
            budget.spend(2L * rows.size());
            boolean free = pivots < FREE_PIVOTS;
            Optional<Map.Entry<Integer, SortedMap<Integer, Ratio>>> violated = rows.entrySet().stream()
                    .filter(row -> shortfall(row.getKey()).signum() > 0)
                    .min(Comparator.comparingInt(row -> free ? row.getValue().size() : 0));
            if (violated.isEmpty()) {
                return true;
            }
            Optional<Integer> entering = violated.get().getValue().entrySet().stream()
                    .filter(entry -> entry.getValue().signum() > 0
                            || !bounds.containsKey(entry.getKey())
                            || shortfall(entry.getKey()).signum() < 0)
                    .map(Map.Entry::getKey)
                    .min(Comparator.comparing(variable -> free && bounds.containsKey(variable)));
            if (entering.isEmpty()) {
                return false;
            }
            pivot(violated.get().getKey(), entering.get(), budget);
        }
    }

    private Ratio shortfall(int variable) {
        Ratio bound = bounds.get(variable);
        return bound == null ? Ratio.ZERO : bound.minus(values.get(variable));
    }

    private void pivot(int leaving, int entering, Budget budget) {
        SortedMap<Integer, Ratio> old = Objects.requireNonNull(rows.remove(leaving));
        Ratio slope = Objects.requireNonNull(old.remove(entering));
        Ratio step = shortfall(leaving).over(slope);
        values.set(leaving, values.get(leaving).plus(shortfall(leaving)));
        values.set(entering, values.get(entering).plus(step));
        SortedMap<Integer, Ratio> solved = new TreeMap<>(Map.of(leaving, Ratio.ONE.over(slope)));
        addTo(solved, old, Ratio.ONE.over(slope).negate(), budget);
        rows.forEach((basic, row) -> {
            Ratio coefficient = row.remove(entering);
            if (coefficient != null) {
                values.set(basic, values.get(basic).plus(coefficient.times(step)));
                addTo(row, solved, coefficient, budget);
            }
        });
        rows.put(entering, solved);
    }

    private static void addTo(Map<Integer, Ratio> row, Map<Integer, Ratio> other, Ratio factor, Budget budget) {
        budget.spend(1 + other.size() * (5L + factor.bits() / 4));
        other.forEach((variable, coefficient) -> {
            if (row.merge(variable, coefficient.times(factor), Ratio::plus).signum() == 0) {
                row.remove(variable);
            }
        });
    }
}
