package org.meadowbench.algebra.forms;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.meadowbench.algebra.internal.poly.Factoring;
import org.meadowbench.algebra.internal.poly.Factorization;
import org.meadowbench.algebra.internal.poly.Indeterminates;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Theory;

/** What the work on one term shares: its indeterminates, its theory, and arithmetic on factored fractions. */
final class Algebra {
    private static final int GREATEST_TRIAL_DIVISOR = 1 << 12;

    private final Theory theory;
    private final Budget budget;
    private final Indeterminates indeterminates;
    private final Regions regions;
    private final Map<Polynomial, Fraction> factored = new HashMap<>();

    Algebra(Term term, Theory theory, Budget budget) {
        TermDag graph = TermDag.of(term);
        this.theory = theory;
        this.budget = budget;
        this.indeterminates = Indeterminates.of(graph.variables());
        this.regions = new Regions(graph, indeterminates, theory, budget);
    }

    Theory theory() {
        return theory;
    }

    Budget budget() {
        return budget;
    }

    Indeterminates indeterminates() {
        return indeterminates;
    }

    Regions regions() {
        return regions;
    }

    /** A term that polynomials take for a variable. */
    Fraction atom(Term term) {
        return Fraction.of(Polynomial.variable(indeterminates.number(term)));
    }

    /** Whether this is an integer that no model takes for zero. */
    boolean isUnit(Polynomial factor) {
        return factor.isConstant() && theory.isUnit(factor.constantTerm());
    }

    /** The sum, where the two have the same denominator or where neither denominator is zero. */
    Fraction add(Fraction left, Fraction right) {
        if (left.isZero() || right.isZero()) {
            return left.isZero() ? right : left;
        }
        SortedMap<Polynomial, Integer> below = new TreeMap<>(left.below());
        right.below().forEach((factor, exponent) -> below.merge(factor, exponent, Math::max));
        Fraction first = left.numerator().times(without(below, left.below()));
        Fraction second = right.numerator().times(without(below, right.below()));
        SortedMap<Polynomial, Integer> common = new TreeMap<>(first.above());
        common.keySet().retainAll(second.above().keySet());
        common.replaceAll(
                (factor, exponent) -> Math.min(exponent, second.above().getOrDefault(factor, 0)));
        Polynomial rest = expand(without(first.above(), common).times(Fraction.ofSign(first.sign())))
                .plus(expand(without(second.above(), common).times(Fraction.ofSign(second.sign()))), budget);
        return Fraction.of(rest).times(new Fraction(1, common, below));
    }

    /** The same fraction with its factors split as far as they can be. */
    Fraction factor(Fraction fraction) {
        return product(fraction.above(), this::factor)
                .times(product(fraction.below(), this::factor).inverse())
                .times(Fraction.ofSign(fraction.sign()));
    }

    /** The fraction with each factor replaced. */
    Fraction map(Fraction fraction, UnaryOperator<Polynomial> change) {
        Function<Polynomial, Fraction> changed = factor -> factor(change.apply(factor));
        return product(fraction.above(), changed)
                .times(product(fraction.below(), changed).inverse())
                .times(Fraction.ofSign(fraction.sign()));
    }

    /** The numerator multiplied out. */
    Polynomial expand(Fraction fraction) {
        Polynomial product = Polynomial.constant(fraction.sign());
        for (Map.Entry<Polynomial, Integer> power : fraction.above().entrySet()) {
            budget.require(Limit.NUMBER_BITS, (power.getKey().bits() - 1L) * power.getValue());
            product = product.times(power.getKey().power(power.getValue(), budget), budget);
        }
        return product;
    }

    private Fraction factor(Polynomial polynomial) {
        Fraction known = factored.get(polynomial);
        if (known == null) {
            Factorization found = Factoring.factor(polynomial, budget);
            known = factor(found.content()).times(new Fraction(1, found.factors(), Fraction.ONE.below()));
            factored.put(polynomial, known);
        }
        return known;
    }

    private Fraction factor(BigInteger number) {
        SortedMap<Polynomial, Integer> primes = new TreeMap<>();
        BigInteger rest = number.abs();
        for (long divisor = 2; divisor <= GREATEST_TRIAL_DIVISOR; divisor++) {
            BigInteger prime = BigInteger.valueOf(divisor);
            if (prime.pow(2).compareTo(rest) > 0) {
                break;
            }
            while (rest.mod(prime).signum() == 0) {
                budget.spend(1 + rest.bitLength() / 64);
                primes.merge(Polynomial.constant(prime), 1, Integer::sum);
                rest = rest.divide(prime);
            }
        }
        return new Fraction(number.signum(), primes, Fraction.ONE.below())
                .times(Fraction.of(Polynomial.constant(rest)));
    }

    private Fraction product(SortedMap<Polynomial, Integer> powers, Function<Polynomial, Fraction> base) {
        Fraction product = Fraction.ONE;
        for (Map.Entry<Polynomial, Integer> power : powers.entrySet()) {
            budget.spend(4L + product.above().size());
            product = product.times(base.apply(power.getKey()).power(BigInteger.valueOf(power.getValue())));
        }
        return product;
    }

    private static Fraction without(SortedMap<Polynomial, Integer> powers, SortedMap<Polynomial, Integer> divisor) {
        SortedMap<Polynomial, Integer> rest = new TreeMap<>(powers);
        rest.replaceAll((factor, exponent) -> exponent - divisor.getOrDefault(factor, 0));
        rest.values().removeIf(exponent -> exponent == 0);
        return new Fraction(1, rest, Fraction.ONE.below());
    }
}
