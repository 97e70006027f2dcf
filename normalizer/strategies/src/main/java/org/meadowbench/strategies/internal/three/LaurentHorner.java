package org.meadowbench.strategies.internal.three;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/**
 * A polynomial on two variables: one holds the value so far, and the other brings a power of one input or of two, to be
 * added or multiplied. {@code A + x*y} is {@code (A/x + y)*x}, which is right only where x is not zero.
 */
final class LaurentHorner {
    /** One step outwards: add the coefficient times the powers, of at most one variable, or multiply by the powers. */
    record Link(boolean adds, BigInteger coefficient, SortedMap<Integer, Integer> powers) {}

    private final List<Link> links = new ArrayList<>();
    private final SortedSet<Integer> divisors = new TreeSet<>();

    /** Quadratic in the number of monomials. It prefers to divide by variables that are known not to be zero. */
    LaurentHorner(Polynomial polynomial, Set<Integer> notZero, Budget budget) {
        List<Link> rest = new ArrayList<>();
        for (int index = 0; index < polynomial.size(); index++) {
            rest.add(new Link(true, polynomial.coefficient(index), powers(polynomial.monomial(index))));
        }
        while (true) {
            budget.spend(16L * rest.size());
            rest.stream().filter(LaurentHorner::canBeAdded).forEach(links::add);
            rest.removeIf(LaurentHorner::canBeAdded);
            if (rest.isEmpty()) {
                break;
            }
            SortedMap<Integer, Integer> factor = rest.size() == 1 ? rest.get(0).powers() : commonFactor(rest);
            if (factor.isEmpty()) {
                factor = cheapestFactor(rest, notZero);
                divisors.addAll(factor.keySet());
            }
            Link taken = new Link(false, BigInteger.ONE, factor);
            links.add(taken);
            rest.replaceAll(term -> over(term, taken.powers()));
        }
        Collections.reverse(links);
    }

    /** The steps that lead from zero to the polynomial. */
    List<Link> links() {
        return links;
    }

    /** The variables that must not be zero. */
    SortedSet<Integer> divisors() {
        return divisors;
    }

    static SortedMap<Integer, Integer> powers(Monomial monomial) {
        SortedMap<Integer, Integer> powers = new TreeMap<>();
        for (int position = 0; position < monomial.width(); position++) {
            powers.put(monomial.variable(position), monomial.exponent(position));
        }
        return powers;
    }

    // One variable can square, invert and double by itself.
    private static boolean canBeAdded(Link term) {
        return term.powers().size() <= 1
                && term.powers().values().stream().allMatch(exponent -> Integer.bitCount(Math.abs(exponent)) == 1);
    }

    private static SortedMap<Integer, Integer> commonFactor(List<Link> terms) {
        SortedMap<Integer, Integer> common = new TreeMap<>(terms.get(0).powers());
        for (Link term : terms) {
            common.replaceAll(
                    (variable, exponent) -> Math.min(exponent, term.powers().getOrDefault(variable, 0)));
        }
        common.values().removeIf(exponent -> exponent <= 0);
        return common;
    }

    // All of some monomial but one variable, with as few new divisors as can be.
    private SortedMap<Integer, Integer> cheapestFactor(List<Link> terms, Set<Integer> notZero) {
        Predicate<Integer> isNew = variable -> !notZero.contains(variable) && !divisors.contains(variable);
        List<SortedMap<Integer, Integer>> factors = new ArrayList<>();
        for (Link term : terms) {
            term.powers().forEach((variable, exponent) -> {
                int kept = Integer.signum(exponent) * Integer.highestOneBit(Math.abs(exponent));
                factors.add(over(term, Map.of(variable, kept)).powers());
            });
        }
        return Collections.min(
                factors,
                Comparator.comparingLong(
                        factor -> factor.keySet().stream().filter(isNew).count()));
    }

    private static Link over(Link term, Map<Integer, Integer> factor) {
        SortedMap<Integer, Integer> quotient = new TreeMap<>(term.powers());
        factor.forEach((variable, exponent) -> quotient.merge(variable, -exponent, Integer::sum));
        quotient.values().removeIf(exponent -> exponent == 0);
        return new Link(true, term.coefficient(), quotient);
    }
}
