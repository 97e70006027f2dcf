package org.meadowbench.algebra.internal.fraction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/**
 * Adds up the terms of a sum that have the same open guards. Where those are non-zero the terms are plain fractions,
 * and elsewhere all are zero, so no case is split. A guard that then divides the numerator is dropped.
 */
public final class Collector {
    private static final long QUICK_WORK = 30_000;
    private static final long MAX_REMEMBERED_TERMS = 400_000;

    private final Products products;
    private final Factorer factorer;
    private final Fractions fractions;
    private final Residues residues;
    private final Map<List<Product>, Product> remembered = new HashMap<>();
    private long rememberedTerms;

    public Collector(Products products, Factorer factorer) {
        this.products = products;
        this.factorer = factorer;
        this.fractions = new Fractions(products, factorer);
        this.residues = new Residues(products.characteristic().modulus());
    }

    /** An equal sum with one term for each set of open guards, in a fixed order. */
    public Sum collect(Sum sum, Function<Polynomial, Signs> known, Budget budget) {
        List<Product> terms = sum.terms();
        int before;
        do {
            before = terms.size();
            List<Product> added = new ArrayList<>();
            groups(terms, known, budget).forEach((guards, group) -> {
                Product total = group.size() == 1 ? group.get(0) : add(group, budget);
                Product guarded = products.times(factorer.cancel(total, guards.bases(), budget), guards, budget);
                added.add(products.simplify(guarded, known));
            });
            terms = added.stream().filter(term -> !term.isZero()).toList();
        } while (terms.size() > 1 && terms.size() < before);
        return new Sum(terms.stream().sorted().toList());
    }

    private Map<Product, List<Product>> groups(List<Product> terms, Function<Polynomial, Signs> known, Budget budget) {
        Map<Product, List<Product>> groups = new LinkedHashMap<>();
        for (Product given : terms) {
            budget.spend(4L + 2L * given.factors().size());
            Product term = products.simplify(given, known);
            List<Factor> guards = term.factors().stream()
                    .filter(factor -> factor.signed()
                            || (factor.isGuard() && known.apply(factor.base()).has(0)))
                    .map(factor -> factor.with(BigInteger.ZERO))
                    .toList();
            groups.computeIfAbsent(new Product(Ratio.ONE, guards), key -> new ArrayList<>())
                    .add(term.generic());
        }
        return groups;
    }

    private Product add(List<Product> terms, Budget budget) {
        Product total = remembered.get(terms);
        if (total == null) {
            total = addAnew(terms, budget);
            rememberedTerms += total.size() + new Sum(terms).size();
            if (rememberedTerms > MAX_REMEMBERED_TERMS) {
                remembered.clear();
                rememberedTerms = 0;
            }
            remembered.put(terms, total);
        }
        return total;
    }

    private Product addAnew(List<Product> terms, Budget budget) {
        if (terms.stream().allMatch(term -> term.factors().stream().noneMatch(Factor::isGuard))) {
            return fractions.add(terms, budget);
        }
        Optional<Product> quick = budget.attempt(QUICK_WORK, part -> fractions.add(terms, part));
        if (quick.isPresent()) {
            return quick.get();
        }
        long share = budget.remainingWork() / 4 * 3;
        boolean zero =
                budget.attempt(share, part -> residues.vanishes(terms, part)).orElse(false);
        return zero ? Product.ZERO : fractions.add(terms, budget);
    }
}
