package org.meadowbench.algebra.internal.fraction;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/** Puts a fraction for a variable. It is exact wherever the fraction's denominator is not zero. */
public final class Substitution {
    private final Products products;
    private final int variable;
    private final Product divisor;
    private final Polynomial numerator;
    private final Polynomial denominator;
    private final Map<Polynomial, Optional<Product>> values = new HashMap<>();

    /** Solves an equation that is of the first degree in the variable. */
    public Substitution(Polynomial equation, int variable, Products products, Factorer factorer, Budget budget) {
        SortedMap<Integer, Polynomial> parts = equation.coefficientsIn(variable);
        this.products = products;
        this.variable = variable;
        this.numerator = parts.getOrDefault(0, Polynomial.ZERO).negate();
        this.denominator = parts.getOrDefault(1, Polynomial.ZERO);
        this.divisor = factorer.split(products.of(denominator, budget), budget);
    }

    public int variable() {
        return variable;
    }

    public boolean affects(Polynomial polynomial) {
        return polynomial.degreeIn(variable) > 0;
    }

    public Product apply(Product product, Budget budget) {
        budget.spend(product.size() / 4);
        return products.replace(product, base -> value(base, budget), budget);
    }

    private Optional<Product> value(Polynomial base, Budget budget) {
        int degree = base.degreeIn(variable);
        if (degree == 0) {
            return Optional.empty();
        }
        return values.computeIfAbsent(base, unseen -> {
            Product cleared = products.of(base.substitute(variable, numerator, denominator, budget), budget);
            Product scale = products.raise(divisor, BigInteger.valueOf(-degree), false, budget);
            return Optional.of(products.times(cleared, scale, budget));
        });
    }
}
