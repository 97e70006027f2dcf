package org.meadowbench.algebra.internal.real;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.meadowbench.algebra.internal.fraction.Ratio;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.algebra.internal.poly.PolynomialBuilder;
import org.meadowbench.common.Budget;

/** Consequences of inequalities that a {@link Relaxation} cannot see by itself. */
public final class Lemmas {
    private static final int MAX_PRODUCT_TERMS = 64;

    private static final int MAX_INNER_TERMS = 8;

    private Lemmas() {}

    /** {@code u + v >= 2*|w|} for the monomials that occur, where {@code u*v = w*w} and u and v are not negative. */
    public static List<Inequality> means(
            List<Inequality> inequalities, Function<Monomial, Signs> signs, Budget budget) {
        Set<Monomial> monomials = new LinkedHashSet<>();
        for (Inequality inequality : inequalities) {
            IntStream.range(0, inequality.polynomial().size())
                    .forEach(i -> monomials.add(inequality.polynomial().monomial(i)));
        }
        List<Monomial> outer =
                monomials.stream().filter(each -> !signs.apply(each).has(-1)).toList();
        Map<Monomial, Monomial> roots = new HashMap<>();
        monomials.forEach(monomial -> roots.put(monomial.times(monomial), monomial));
        List<Inequality> lemmas = new ArrayList<>();
        for (int i = 0; i < outer.size(); i++) {
            budget.spend(3L * i);
            for (Monomial other : outer.subList(0, i)) {
                Monomial mean = roots.get(other.times(outer.get(i)));
                for (int sign = -1; mean != null && sign <= 1; sign += 2) {
                    if (signs.apply(mean).has(sign)) {
                        Polynomial gap = new PolynomialBuilder()
                                .add(other, BigInteger.ONE)
                                .add(outer.get(i), BigInteger.ONE)
                                .add(mean, BigInteger.valueOf(-2L * sign))
                                .build();
                        lemmas.add(new Inequality(gap, Signs.NOT_NEGATIVE));
                    }
                }
            }
        }
        return lemmas;
    }

    /** The weighted inequality of the means, for the few terms of an inequality that stand against its other terms. */
    public static List<Inequality> weightedMeans(
            List<Inequality> inequalities, Function<Monomial, Signs> signs, Budget budget) {
        List<Inequality> lemmas = new ArrayList<>();
        for (Inequality inequality : inequalities) {
            Polynomial polynomial = inequality.upright().polynomial();
            List<Monomial> outer = new ArrayList<>();
            Map<Monomial, Integer> inner = new LinkedHashMap<>();
            for (int i = 0; i < polynomial.size(); i++) {
                int sign = polynomial.coefficient(i).signum();
                if (sign < 0 && !signs.apply(polynomial.monomial(i)).has(-1)) {
                    outer.add(polynomial.monomial(i));
                } else {
                    inner.put(polynomial.monomial(i), sign);
                }
            }
            if (outer.size() > 1 && inner.size() <= MAX_INNER_TERMS) {
                inner.forEach(
                        (mean, sign) -> weightedMean(outer, mean, sign, budget).ifPresent(lemmas::add));
            }
        }
        return lemmas;
    }

    // Weights that sum to 1 and make the mean's exponents the average of the others'.
    private static Optional<Inequality> weightedMean(List<Monomial> outer, Monomial mean, int sign, Budget budget) {
        List<Inequality> system = new ArrayList<>();
        PolynomialBuilder total = new PolynomialBuilder().add(Monomial.ONE, BigInteger.ONE.negate());
        IntStream.range(0, outer.size()).forEach(i -> total.add(Monomial.of(i, 1), BigInteger.ONE));
        system.add(new Inequality(total.build(), Signs.ZERO));
        Monomial all = outer.stream().reduce(mean, Monomial::lcm);
        for (int position = 0; position < all.width(); position++) {
            PolynomialBuilder balance = new PolynomialBuilder();
            for (int i = 0; i < outer.size(); i++) {
                int variable = all.variable(position);
                balance.add(
                        Monomial.of(i, 1),
                        BigInteger.valueOf((long) outer.get(i).degreeIn(variable) - mean.degreeIn(variable)));
            }
            system.add(new Inequality(balance.build(), Signs.ZERO));
        }
        Relaxation weights =
                new Relaxation(system, monomial -> Signs.of(monomial, weight -> Signs.NOT_NEGATIVE), budget);
        if (!weights.isSolvable()) {
            return Optional.empty();
        }
        BigInteger scale =
                weights.point().values().stream().map(Ratio::denominator).reduce(BigInteger.ONE, BigInteger::multiply);
        PolynomialBuilder gap = new PolynomialBuilder().add(mean, sign > 0 ? scale.negate() : scale);
        weights.point()
                .forEach((i, weight) ->
                        gap.add(outer.get(i), weight.times(Ratio.of(scale)).numerator()));
        return Optional.of(new Inequality(gap.build(), Signs.NOT_NEGATIVE));
    }

    /** The products of two of the inequalities, as far as they are short and of no higher degree than the highest. */
    public static List<Inequality> products(List<Inequality> inequalities, Budget budget) {
        int highest = inequalities.stream()
                .mapToInt(each -> each.polynomial().degree())
                .max()
                .orElse(0);
        List<Inequality> signed = inequalities.stream()
                .filter(each -> each.allowed() != Signs.NOT_ZERO)
                .toList();
        List<Inequality> lemmas = new ArrayList<>();
        for (int i = 0; i < signed.size(); i++) {
            budget.spend(i);
            Polynomial left = signed.get(i).polynomial();
            for (Inequality other : signed.subList(0, i + 1)) {
                Polynomial right = other.polynomial();
                if (left.degree() + right.degree() <= highest
                        && (long) left.size() * right.size() <= MAX_PRODUCT_TERMS) {
                    lemmas.add(new Inequality(
                            left.times(right, budget), signed.get(i).allowed().times(other.allowed())));
                }
            }
        }
        return lemmas;
    }
}
