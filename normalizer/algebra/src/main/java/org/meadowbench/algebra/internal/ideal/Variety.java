package org.meadowbench.algebra.internal.ideal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/**
 * The points at which some polynomials vanish and others do not, over the algebraic closure of the prime field. A
 * disequation {@code p != 0} joins the ideal as {@code z*p = 1} only once a search for a point has run into it.
 */
public final class Variety {
    private static final int MAX_DEGREE_BITS = 9;

    private final List<Polynomial> nonZero;
    private final BitSet variables = new BitSet();
    private Ideal ideal;
    private int nextVariable;

    /** Variables from {@code unused} upwards are free for its own use. */
    public Variety(Ideal ideal, List<Polynomial> nonZero, int unused) {
        this.ideal = ideal;
        this.nonZero = new ArrayList<>(nonZero);
        this.nextVariable = unused;
        ideal.basis().forEach(member -> variables.or(member.variables()));
        nonZero.forEach(polynomial -> variables.or(polynomial.variables()));
    }

    /**
     * A point, or a proof that there is none; other seeds give other points. A composite modulus with a point is split
     * by {@link Characteristic.ZeroDivisor}.
     */
    public Optional<Point> point(int seed, Budget budget) {
        Characteristic characteristic = ideal.characteristic();
        if (!ideal.isWhole() && nonZero.stream().anyMatch(polynomial -> ideal.provesZero(polynomial, budget))) {
            return Optional.empty();
        }
        while (!ideal.isWhole()) {
            if (characteristic.isField()) {
                Descent descent = new Descent(ideal, nonZero, variables, seed, budget);
                Optional<Point> point = descent.walk();
                if (point.isPresent()) {
                    return point;
                }
                saturate(descent.lost(), budget);
            } else if (nonZero.isEmpty()) {
                throw new Characteristic.ZeroDivisor(Divisors.ofComposite(characteristic.modulus(), budget));
            } else {
                saturate(Collections.min(nonZero), budget);
            }
        }
        ideal.assumeWhole();
        return Optional.empty();
    }

    /** Keeps the points with coordinates in the finite field of this size. Where both are large, the field and the variety, it does nothing. */
    public void confineTo(BigInteger size, Budget budget) {
        if (size.bitLength() > MAX_DEGREE_BITS && variables.stream().anyMatch(ideal::leavesFree)) {
            return;
        }
        for (int variable : variables.stream()
                .boxed()
                .sorted(Comparator.comparing(ideal::leavesFree))
                .toList()) {
            Polynomial power = Polynomial.ONE;
            for (int bit = size.bitLength() - 1; bit >= 0; bit--) {
                power = power.times(power, budget).times(Monomial.of(variable, size.testBit(bit) ? 1 : 0));
                power = ideal.reduce(power, budget).polynomial();
            }
            ideal = ideal.with(List.of(power.minus(Polynomial.variable(variable), budget)), budget);
        }
    }

    private void saturate(Polynomial polynomial, Budget budget) {
        ideal = ideal.with(
                List.of(polynomial.times(Monomial.of(nextVariable, 1)).minus(Polynomial.ONE, budget)), budget);
        nonZero.remove(polynomial);
        variables.set(nextVariable++);
    }
}
