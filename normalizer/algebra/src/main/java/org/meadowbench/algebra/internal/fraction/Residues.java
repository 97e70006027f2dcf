package org.meadowbench.algebra.internal.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.meadowbench.algebra.internal.ideal.Characteristic;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/**
 * Proves that a sum of plain fractions is zero without a common denominator. As a function of one variable in which
 * all poles are simple and linear, the sum is zero when it has no residue at any pole and vanishes at infinity. Each of
 * these is a sum of the same kind with a variable less, and mostly with far fewer terms: Lagrange's identity takes
 * polynomial time where its numerator has n! terms.
 */
final class Residues {
    private static final int FEW_TERMS = 3;
    private static final int MAX_DEPTH = 400;
    private static final int EXPONENT_BITS = 10;

    private final Products products;
    private final Factorer factorer;
    private final Fractions fractions;
    private final Set<List<Product>> proved = new HashSet<>();

    /** An identity of rational functions over Q is one in every characteristic, so nothing need be noted on the way. */
    Residues(BigInteger modulus) {
        this.products = new Products(new Characteristic(modulus));
        this.factorer = new Factorer(products);
        this.fractions = new Fractions(products, factorer);
    }

    /** False promises nothing. */
    boolean vanishes(List<Product> terms, Budget budget) {
        boolean moderate = terms.stream()
                .flatMap(term -> term.factors().stream())
                .allMatch(factor -> factor.exponent().bitLength() <= EXPONENT_BITS);
        return moderate && variableFor(terms, budget) >= 0 && vanishes(terms, 0, budget);
    }

    private boolean vanishes(List<Product> given, int depth, Budget budget) {
        List<Product> terms = normal(given, budget);
        if (terms.isEmpty() || proved.contains(terms)) {
            return true;
        }
        int variable = terms.size() <= FEW_TERMS || depth > MAX_DEPTH ? -1 : variableFor(terms, budget);
        boolean zero =
                variable < 0 ? fractions.add(terms, budget).isZero() : vanishesIn(terms, variable, depth, budget);
        if (zero) {
            proved.add(terms);
        }
        return zero;
    }

    private boolean vanishesIn(List<Product> given, int variable, int depth, Budget budget) {
        List<Product> terms = bounded(given, variable, budget);
        if (degree(terms, variable) > 0) {
            return fractions.add(given, budget).isZero();
        }
        for (Polynomial pole : Fractions.common(terms).keeping(Factor::isGuard).bases()) {
            if (pole.degreeIn(variable) > 0 && !hasNoResidue(terms, pole, variable, depth, budget)) {
                return false;
            }
        }
        List<Product> atInfinity = terms.stream()
                .filter(term -> degree(List.of(term), variable) == 0)
                .map(term -> products.replace(term, base -> leading(base, variable, budget), budget))
                .toList();
        return vanishes(atInfinity, depth + 1, budget);
    }

    private boolean hasNoResidue(List<Product> terms, Polynomial pole, int variable, int depth, Budget budget) {
        Substitution root = new Substitution(pole, variable, products, factorer, budget);
        Factor simple = Factor.of(pole, -1);
        List<Product> residues = new ArrayList<>();
        for (Product term : terms) {
            if (term.factors().contains(simple)) {
                Product regular = term.keeping(factor -> !factor.equals(simple));
                if (root.apply(regular.keeping(Factor::isGuard), budget).isZero()) {
                    return false;
                }
                residues.add(root.apply(regular, budget));
            }
        }
        return vanishes(residues, depth + 1, budget);
    }

    // Dividing by linear factors of the numerators trades growth at infinity for further simple poles.
    private List<Product> bounded(List<Product> terms, int variable, Budget budget) {
        long excess = degree(terms, variable);
        Product divisor = Product.ONE;
        for (Map.Entry<Polynomial, List<BigInteger>> entry :
                Fractions.exponents(terms).entrySet()) {
            if (excess > 0
                    && entry.getKey().degreeIn(variable) == 1
                    && Collections.min(entry.getValue()).signum() > 0) {
                divisor = products.times(divisor, Product.of(Factor.of(entry.getKey(), -1)), budget);
                excess--;
            }
        }
        return times(terms, divisor, budget);
    }

    private Optional<Product> leading(Polynomial base, int variable, Budget budget) {
        SortedMap<Integer, Polynomial> parts = base.coefficientsIn(variable);
        return Optional.of(products.of(parts.getOrDefault(parts.lastKey(), Polynomial.ZERO), budget));
    }

    // Without the factors that all terms share, sorted, and scaled, so that a sum that comes up again is recognised.
    private List<Product> normal(List<Product> given, Budget budget) {
        List<Product> terms = products.sum(given.stream().map(Product::generic).toList(), budget)
                .terms();
        if (terms.isEmpty()) {
            return terms;
        }
        Set<Factor> shared = new HashSet<>(terms.get(0).factors());
        terms.forEach(term -> shared.retainAll(term.factors()));
        List<Product> sorted = terms.stream()
                .map(term -> term.keeping(factor -> !shared.contains(factor)))
                .sorted()
                .toList();
        return times(sorted, products.inverse(Product.of(sorted.get(0).coefficient()), budget), budget);
    }

    private List<Product> times(List<Product> terms, Product factor, Budget budget) {
        return terms.stream()
                .map(term -> products.times(term, factor, budget).generic())
                .toList();
    }

    // The variable of least degree at infinity among those with poles, all of them simple and linear; -1 if none.
    private static int variableFor(List<Product> terms, Budget budget) {
        BitSet usable = new BitSet();
        BitSet spoiled = new BitSet();
        for (Factor pole : Fractions.common(terms).keeping(Factor::isGuard).factors()) {
            boolean simple = pole.exponent().equals(BigInteger.ONE.negate());
            pole.base().variables().stream()
                    .forEach(variable ->
                            (simple && pole.base().degreeIn(variable) == 1 ? usable : spoiled).set(variable));
        }
        usable.andNot(spoiled);
        budget.spend((usable.cardinality() / 4 + 2) * new Sum(terms).size());
        return usable.stream()
                .boxed()
                .min(Comparator.comparingLong(variable -> degree(terms, variable)))
                .orElse(-1);
    }

    private static long degree(List<Product> terms, int variable) {
        long highest = Long.MIN_VALUE;
        for (Product term : terms) {
            long degree = 0;
            for (Factor factor : term.factors()) {
                degree += factor.exponent().longValue() * factor.base().degreeIn(variable);
            }
            highest = Math.max(highest, degree);
        }
        return highest;
    }
}
