package org.meadowbench.algebra.internal.cases;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.algebra.internal.fraction.Factor;
import org.meadowbench.algebra.internal.fraction.Product;
import org.meadowbench.algebra.internal.fraction.Products;
import org.meadowbench.algebra.internal.fraction.Sum;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/**
 * Names for sums that are no single fraction yet, or too large to add up for now. A name is one more variable, so the
 * laws of products still apply to what it stands for. Equal sums get one name.
 */
final class Atoms {
    private static final int MAX_UNFOLDED_TERMS = 48;

    private final Definitions definitions;
    private final Facts facts;
    private final Products products;
    private final Map<Integer, Optional<Factor>> obstacles = new HashMap<>();

    Atoms(Definitions definitions, Facts facts) {
        this.definitions = definitions;
        this.facts = facts;
        this.products = facts.toolkit().products();
    }

    /** The value as one product. */
    Product name(Sum value) {
        if (value.isProduct()) {
            return value.product();
        }
        boolean negated = value.terms().get(0).coefficient().signum() < 0;
        Sum definition =
                negated ? new Sum(value.terms().stream().map(products::negate).toList()) : value;
        int number = definitions.number(definition);
        if (!obstacles.containsKey(number)) {
            obstacles.put(number, obstacle(definition));
        }
        Product atom = Product.variable(number);
        return negated ? products.negate(atom) : atom;
    }

    /** The product as a sum, with the atoms among its polynomial factors written out as far as that stays short. */
    List<Product> unfold(Product product, Budget budget) {
        List<Product> terms = List.of(Product.ONE);
        List<Factor> kept = new ArrayList<>();
        for (Factor factor : product.factors()) {
            List<Product> definition = factor.isGuard() || factor.base().size() > 1 || !occurIn(factor.base())
                    ? List.of()
                    : definitions.of(factor.base().monomial(0).variable(0)).terms();
            int exponent = factor.exponent()
                    .min(BigInteger.valueOf(MAX_UNFOLDED_TERMS))
                    .intValue();
            if (definition.isEmpty() || terms.size() * Math.pow(definition.size(), exponent) > MAX_UNFOLDED_TERMS) {
                kept.add(factor);
                continue;
            }
            for (int i = 0; i < exponent; i++) {
                terms = times(terms, definition, budget);
            }
        }
        return kept.size() == product.factors().size()
                ? List.of(product)
                : times(terms, List.of(new Product(product.coefficient(), kept)), budget);
    }

    boolean occurIn(Polynomial base) {
        for (int i = 0; i < base.size() && !obstacles.isEmpty(); i++) {
            Monomial monomial = base.monomial(i);
            if (monomial.width() > 0 && definitions.isAtom(monomial.variable(monomial.width() - 1))) {
                return true;
            }
        }
        return false;
    }

    boolean occurIn(Sum value) {
        return value.terms().stream().anyMatch(term -> term.bases().stream().anyMatch(this::occurIn));
    }

    /** Whether the value is a plain fraction in the variables, which no case split would change. */
    boolean isSettled(Sum value) {
        for (Product term : value.terms()) {
            for (Factor factor : term.factors()) {
                if (isOpen(factor) || occurIn(factor.base())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The simplest open guard on which the value depends. */
    Optional<Factor> obstacle(Sum value) {
        List<Factor> open = new ArrayList<>();
        for (Product term : value.terms()) {
            for (Factor factor : term.factors()) {
                if (occurIn(factor.base())) {
                    factor.base().variables().stream()
                            .forEach(atom -> obstacles
                                    .getOrDefault(atom, Optional.empty())
                                    .ifPresent(open::add));
                } else if (isOpen(factor)) {
                    open.add(factor);
                }
            }
        }
        return open.stream().min(Comparator.comparing(Factor::base));
    }

    private boolean isOpen(Factor factor) {
        return factor.signed()
                || (factor.isGuard() && facts.signsOf(factor.base()).has(0));
    }

    private List<Product> times(List<Product> left, List<Product> right, Budget budget) {
        List<Product> terms = new ArrayList<>();
        left.forEach(one -> right.forEach(other -> terms.add(products.times(one, other, budget))));
        return terms;
    }
}
