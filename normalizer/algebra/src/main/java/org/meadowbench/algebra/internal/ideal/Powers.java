package org.meadowbench.algebra.internal.ideal;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;

/**
 * The span of the powers of one element modulo an ideal of dimension 0, by Gaussian elimination without fractions.
 * Cubic in the degree of the element.
 */
final class Powers {
    // The value is congruent to the recipe, a polynomial in the element (variable 0) and one to express (variable 1).
    private record Row(Polynomial value, Polynomial recipe) {}

    private final Ideal ideal;
    private final Map<Monomial, Row> rows = new HashMap<>();
    private final Polynomial minimal;

    Powers(Polynomial element, Ideal ideal, Budget budget) {
        this.ideal = ideal;
        Row row = new Row(Polynomial.ONE, Polynomial.ONE);
        while (!row.value().isZero()) {
            rows.put(row.value().monomial(0), row);
            row = eliminate(row.value().times(element, budget), row.recipe().times(Monomial.of(0, 1)), budget);
        }
        this.minimal = ideal.characteristic().normal(row.recipe());
    }

    /** The element's minimal polynomial, in the variable 0. */
    Polynomial minimal() {
        return minimal;
    }

    /** A variable as a polynomial in the element, if it is one. */
    Optional<Point.Coordinate> express(int variable, Budget budget) {
        Row row = eliminate(Polynomial.variable(variable), Polynomial.variable(1), budget);
        SortedMap<Integer, Polynomial> parts = row.recipe().coefficientsIn(1);
        return row.value().isZero()
                ? Optional.of(new Point.Coordinate(
                        parts.getOrDefault(0, Polynomial.ZERO).negate(),
                        parts.getOrDefault(1, Polynomial.ZERO).constantTerm()))
                : Optional.empty();
    }

    private Row eliminate(Polynomial value, Polynomial recipe, Budget budget) {
        Ideal.Remainder remainder = ideal.reduce(value, budget);
        Row row = primitive(remainder.polynomial(), recipe.times(remainder.scale()), budget);
        while (!row.value().isZero() && rows.containsKey(row.value().monomial(0))) {
            Row pivot = Objects.requireNonNull(rows.get(row.value().monomial(0)));
            BigInteger mine = row.value().coefficient(0);
            BigInteger theirs = pivot.value().coefficient(0);
            row = primitive(
                    row.value().times(theirs).minus(pivot.value().times(mine), budget),
                    row.recipe().times(theirs).minus(pivot.recipe().times(mine), budget),
                    budget);
        }
        return row;
    }

    private Row primitive(Polynomial value, Polynomial recipe, Budget budget) {
        long words = 1L + Math.max(value.bits(), recipe.bits()) / 64;
        budget.require(Limit.NUMBER_BITS, 64 * words);
        budget.spend((value.size() + recipe.size()) * (3 + words * words / 4));
        BigInteger modulus = ideal.characteristic().modulus();
        if (modulus.signum() != 0) {
            return new Row(value.modulo(modulus), recipe.modulo(modulus));
        }
        BigInteger common = value.content().gcd(recipe.content());
        return new Row(
                value.primitive().times(value.content().divide(common)),
                recipe.primitive().times(recipe.content().divide(common)));
    }
}
