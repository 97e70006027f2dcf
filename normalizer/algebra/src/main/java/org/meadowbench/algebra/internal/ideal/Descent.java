package org.meadowbench.algebra.internal.ideal;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.meadowbench.algebra.internal.poly.Factoring;
import org.meadowbench.algebra.internal.poly.Factorization;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.algebra.internal.poly.PolynomialBuilder;
import org.meadowbench.common.Budget;

/**
 * One walk from an ideal down to a maximal ideal above it, keeping some polynomials outside: free variables get simple
 * values, and the others a factor of their minimal polynomial, until one element generates the quotient field.
 */
final class Descent {
    private static final int REJECTIONS = 4;

    private final int[] variables;
    private final boolean unconstrained;
    private final RandomGenerator random;
    private final boolean shuffled;
    private final Budget budget;
    private Ideal ideal;
    // The polynomials to keep outside, with their normal forms.
    private Map<Polynomial, Polynomial> outside = new LinkedHashMap<>();
    private @Nullable Polynomial lost;

    /** The variables include those of the ideal and the polynomials. The seed 0 gives the simplest values first. */
    Descent(Ideal ideal, List<Polynomial> nonZero, BitSet variables, int seed, Budget budget) {
        this.ideal = ideal;
        this.variables = variables.stream().toArray();
        this.unconstrained = ideal.basis().isEmpty();
        this.random = new SplittableRandom(seed);
        this.shuffled = seed != 0;
        this.budget = budget;
        nonZero.forEach(polynomial -> outside.put(polynomial, polynomial));
    }

    /** After a walk that failed: the polynomial that could not be kept outside. */
    Polynomial lost() {
        return Objects.requireNonNull(lost);
    }

    Optional<Point> walk() {
        for (int[] free = free(); free.length > 0; free = free()) {
            if (!fix(free[shuffled ? random.nextInt(free.length) : 0])) {
                return Optional.empty();
            }
        }
        for (int round = 0; ; round++) {
            Polynomial element = element(round);
            Powers powers = new Powers(element, ideal, budget);
            Factorization factors = Factoring.factor(powers.minimal(), modulus(), budget);
            if (!factors.factors().containsKey(powers.minimal())) {
                if (factors.factors().keySet().stream().noneMatch(factor -> descend(factor, element))) {
                    return Optional.empty();
                }
                powers = new Powers(element, ideal, budget);
            }
            Optional<Point> point = point(powers);
            if (point.isPresent()) {
                return descend(Polynomial.ZERO, element) ? point : Optional.empty();
            }
        }
    }

    private int[] free() {
        budget.spend((long) variables.length * ideal.basis().size() / 4);
        return Arrays.stream(variables).filter(ideal::leavesFree).toArray();
    }

    // Without equations only finitely many values are rejected; with them, a polynomial may vanish on the whole
    // variety.
    private boolean fix(int variable) {
        int rejections = 0;
        for (int index = shuffled ? random.nextInt(firstValues()) : 0;
                unconstrained || rejections < REJECTIONS;
                index++) {
            lost = null;
            Polynomial value = Values.at(index, modulus());
            boolean irreducible = value.degree() == 1
                    || Factoring.factor(value, modulus(), budget).factors().containsKey(value.modulo(modulus()));
            if (irreducible && descend(value, Polynomial.variable(variable))) {
                return true;
            }
            rejections += lost == null ? 0 : 1;
        }
        return false;
    }

    private int firstValues() {
        BigInteger few = BigInteger.valueOf(12);
        return (modulus().signum() == 0 ? few : modulus().min(few.pow(3))).intValue();
    }

    private boolean descend(Polynomial condition, Polynomial element) {
        Ideal larger = ideal.with(List.of(at(condition, element)), budget);
        if (larger.isWhole()) {
            return false;
        }
        Map<Polynomial, Polynomial> reduced = new LinkedHashMap<>();
        for (Map.Entry<Polynomial, Polynomial> entry : outside.entrySet()) {
            Polynomial remainder = larger.reduce(entry.getValue(), budget).polynomial();
            if (remainder.isZero()) {
                lost = entry.getKey();
                return false;
            }
            if (!remainder.isConstant()) {
                reduced.put(entry.getKey(), remainder);
            }
        }
        ideal = larger;
        outside = reduced;
        return true;
    }

    // A multiple of the polynomial's value at the element, by Horner's rule and reduced at each step.
    private Polynomial at(Polynomial polynomial, Polynomial element) {
        SortedMap<Integer, Polynomial> coefficients = polynomial.coefficientsIn(0);
        Polynomial value = Polynomial.ZERO;
        BigInteger scale = BigInteger.ONE;
        for (int exponent = polynomial.degree(); exponent >= 0; exponent--) {
            Polynomial constant =
                    coefficients.getOrDefault(exponent, Polynomial.ZERO).times(scale);
            Ideal.Remainder next = ideal.reduce(value.times(element, budget).plus(constant, budget), budget);
            value = next.polynomial();
            scale = scale.multiply(next.scale());
        }
        return value;
    }

    // Each variable, which makes the ideal radical, and then sums; in a finite field, products are needed too.
    private Polynomial element(int round) {
        if (round < variables.length) {
            return Polynomial.variable(variables[round]);
        }
        int late = round - variables.length;
        PolynomialBuilder sum = new PolynomialBuilder();
        for (int variable : variables) {
            Monomial monomial = Monomial.of(variable, 1);
            if (late > 8 && modulus().signum() != 0) {
                monomial = monomial.times(Monomial.of(variables[random.nextInt(variables.length)], random.nextInt(3)));
            }
            sum.add(monomial, BigInteger.valueOf(late == 0 ? 1 : random.nextInt(-late, late + 1)));
        }
        return sum.build();
    }

    private Optional<Point> point(Powers powers) {
        Map<Integer, Point.Coordinate> coordinates = new HashMap<>();
        for (int variable : variables) {
            Optional<Point.Coordinate> coordinate = powers.express(variable, budget);
            if (coordinate.isEmpty()) {
                return Optional.empty();
            }
            coordinates.put(variable, coordinate.get());
        }
        return Optional.of(new Point(powers.minimal(), coordinates));
    }

    private BigInteger modulus() {
        return ideal.characteristic().modulus();
    }
}
