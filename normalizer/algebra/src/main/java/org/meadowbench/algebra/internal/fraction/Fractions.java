package org.meadowbench.algebra.internal.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.algebra.internal.poly.PolynomialBuilder;
import org.meadowbench.common.Budget;

/** Adds plain fractions, which have no pseudo units or signs and whose denominators are taken to be non-zero. */
final class Fractions {
    private final Products products;
    private final Factorer factorer;

    Fractions(Products products, Factorer factorer) {
        this.products = products;
        this.factorer = factorer;
    }

    /** Adds next whichever term brings the fewest new denominators, and cancels at each step, so that sums telescope. */
    Product add(List<Product> terms, Budget budget) {
        Map<List<Factor>, List<Product>> alike = new LinkedHashMap<>();
        for (Product term : terms) {
            alike.computeIfAbsent(denominator(term), key -> new ArrayList<>()).add(term);
        }
        List<Product> waiting = new ArrayList<>();
        alike.values().forEach(group -> waiting.add(addAtOnce(group, budget)));
        Product sum = waiting.remove(0);
        while (!waiting.isEmpty()) {
            sum = addAtOnce(List.of(sum, waiting.remove(closest(sum, waiting, budget))), budget);
        }
        return sum;
    }

    /** The greatest common factor: each base to the least of its exponents, an absent one counting as 0. */
    static Product common(List<Product> terms) {
        SortedMap<Polynomial, List<BigInteger>> exponents = exponents(terms);
        List<Factor> least = new ArrayList<>();
        exponents.forEach((base, found) -> {
            BigInteger exponent = Collections.min(found);
            if (exponent.signum() < 0 || found.size() == terms.size()) {
                least.add(new Factor(base, exponent, false));
            }
        });
        return new Product(Ratio.ONE, least);
    }

    static SortedMap<Polynomial, List<BigInteger>> exponents(List<Product> terms) {
        SortedMap<Polynomial, List<BigInteger>> exponents = new TreeMap<>();
        for (Product term : terms) {
            for (Factor factor : term.factors()) {
                exponents
                        .computeIfAbsent(factor.base(), base -> new ArrayList<>())
                        .add(factor.exponent());
            }
        }
        return exponents;
    }

    private Product addAtOnce(List<Product> given, Budget budget) {
        List<Product> terms = given.stream().filter(term -> !term.isZero()).toList();
        if (terms.size() <= 1) {
            return terms.isEmpty() ? Product.ZERO : terms.get(0);
        }
        BigInteger multiple = BigInteger.ONE;
        for (Product term : terms) {
            BigInteger denominator = term.coefficient().denominator();
            multiple = multiple.divide(multiple.gcd(denominator)).multiply(denominator);
        }
        Product common = common(terms);
        Product clearing = products.inverse(common, budget).with(Ratio.of(multiple));
        PolynomialBuilder numerator = new PolynomialBuilder();
        for (Product term : terms) {
            numerator.addProduct(
                    Polynomial.ONE, products.expand(products.times(term, clearing, budget), budget), budget);
        }
        Product scale = common.with(new Ratio(BigInteger.ONE, multiple));
        Product rest = factorer.cancel(products.of(numerator.build(), budget), sharedPoles(common, terms), budget);
        return products.times(scale, rest, budget).generic();
    }

    // A pole of the highest order can only cancel where two terms have it.
    private static List<Polynomial> sharedPoles(Product common, List<Product> terms) {
        return denominator(common).stream()
                .filter(pole -> terms.stream()
                                .filter(term -> term.factors().contains(pole))
                                .count()
                        > 1)
                .map(Factor::base)
                .toList();
    }

    private static int closest(Product sum, List<Product> candidates, Budget budget) {
        Set<Polynomial> poles = new HashSet<>(sum.keeping(Factor::isGuard).bases());
        int best = 0;
        int fewest = Integer.MAX_VALUE;
        for (int i = 0; i < candidates.size() && fewest > 0; i++) {
            int fresh = 0;
            for (Factor factor : candidates.get(i).factors()) {
                fresh += factor.isGuard() && !poles.contains(factor.base()) ? 1 : 0;
            }
            budget.spend(1L + candidates.get(i).factors().size());
            if (fresh < fewest) {
                fewest = fresh;
                best = i;
            }
        }
        return best;
    }

    private static List<Factor> denominator(Product term) {
        return term.keeping(Factor::isGuard).factors();
    }
}
