package org.meadowbench.algebra.internal.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.meadowbench.algebra.internal.fraction.Ratio;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/**
 * Inequalities with each monomial taken for an unknown of its own. Where these have no solution, neither have the
 * originals; where all are linear, a solution is a point. The monomial 1 is an unknown too, so that solutions can be
 * scaled and "positive" can be "at least 1".
 */
public final class Relaxation {
    private final Simplex simplex = new Simplex();
    private final Map<Monomial, Integer> unknowns = new LinkedHashMap<>();
    private final List<Polynomial> nonZero = new ArrayList<>();
    private final List<Integer> sides = new ArrayList<>();
    private final Function<Monomial, Signs> signs;
    private final Budget budget;

    /** The function says what is known of a monomial's sign. */
    public Relaxation(List<Inequality> inequalities, Function<Monomial, Signs> signs, Budget budget) {
        this.signs = signs;
        this.budget = budget;
        unknown(Monomial.ONE);
        inequalities.forEach(this::add);
    }

    /** False is proved. The solutions are a convex set, so each disequation may take whichever side is open. */
    public boolean isSolvable() {
        // Sides that were chosen before are no part of what has been added since.
        sides.forEach(simplex::release);
        sides.clear();
        return simplex.solve(budget)
                && nonZero.stream()
                        .allMatch(polynomial -> canBePositive(polynomial) || canBePositive(polynomial.negate()));
    }

    /** After {@link #isSolvable}: the values of the variables that occur as monomials. */
    public Map<Integer, Ratio> point() {
        Ratio scale = simplex.value(unknown(Monomial.ONE));
        Map<Integer, Ratio> point = new HashMap<>();
        unknowns.forEach((monomial, unknown) -> {
            if (monomial.degree() == 1) {
                point.put(monomial.variable(0), simplex.value(unknown).over(scale));
            }
        });
        return point;
    }

    private boolean canBePositive(Polynomial polynomial) {
        int form = bound(polynomial, Ratio.ONE);
        boolean solvable = simplex.solve(budget);
        if (solvable) {
            sides.add(form);
        } else {
            simplex.release(form);
        }
        return solvable;
    }

    public void add(Inequality given) {
        Inequality inequality = given.upright();
        Polynomial polynomial = inequality.polynomial();
        switch (inequality.allowed()) {
            case POSITIVE -> bound(polynomial, Ratio.ONE);
            case NOT_NEGATIVE -> bound(polynomial, Ratio.ZERO);
            case ZERO -> {
                bound(polynomial, Ratio.ZERO);
                bound(polynomial.negate(), Ratio.ZERO);
            }
            case NOT_ZERO -> nonZero.add(polynomial);
            default -> {}
        }
    }

    private int bound(Polynomial polynomial, Ratio least) {
        Map<Integer, Ratio> combination = new TreeMap<>();
        for (int i = 0; i < polynomial.size(); i++) {
            combination.put(unknown(polynomial.monomial(i)), Ratio.of(polynomial.coefficient(i)));
        }
        int form = simplex.form(combination, budget);
        simplex.atLeast(form, least);
        return form;
    }

    private int unknown(Monomial monomial) {
        Integer known = unknowns.get(monomial);
        if (known != null) {
            return known;
        }
        Signs possible = signs.apply(monomial);
        int unknown =
                possible.has(-1) ? simplex.variable() : simplex.variable(possible.has(0) ? Ratio.ZERO : Ratio.ONE);
        unknowns.put(monomial, unknown);
        if (!possible.has(1)) {
            add(new Inequality(Polynomial.term(BigInteger.ONE, monomial), possible));
        }
        return unknown;
    }
}
