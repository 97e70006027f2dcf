package org.meadowbench.algebra.internal.fraction;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.algebra.internal.ideal.Characteristic;
import org.meadowbench.algebra.internal.poly.Division;
import org.meadowbench.algebra.internal.poly.Factoring;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/** Splits the bases of products as far as is cheap, and remembers the results. No proof rests on irreducibility. */
public final class Factorer {
    private static final int MAX_TERMS = 400;
    private static final int MAX_REMEMBERED = 20_000;

    private final Products products;
    private final Map<Polynomial, Optional<Product>> remembered = new HashMap<>();

    public Factorer(Products products) {
        this.products = products;
    }

    /** The product with irreducible bases, where they are of moderate size. */
    public Product split(Product product, Budget budget) {
        Product split = products.replace(product, base -> factors(base, budget), budget);
        return split.factors().stream().anyMatch(factor -> factor.base().size() > MAX_TERMS)
                ? cancel(split, split.keeping(Factor::isGuard).bases(), budget)
                : split;
    }

    /** Takes these divisors out of the other bases by trial division. */
    public Product cancel(Product product, List<Polynomial> divisors, Budget budget) {
        return divisors.isEmpty() ? product : products.replace(product, base -> divide(base, divisors, budget), budget);
    }

    private Optional<Product> divide(Polynomial base, List<Polynomial> divisors, Budget budget) {
        BigInteger modulus = products.characteristic().modulus();
        Polynomial rest = base;
        Product found = Product.ONE;
        budget.spend(divisors.size());
        for (Polynomial divisor : divisors) {
            while (divisor.degree() < rest.degree() || (divisor.equals(rest) && !found.equals(Product.ONE))) {
                Optional<Polynomial> quotient = Division.exact(rest, divisor, modulus, budget);
                if (quotient.isEmpty()) {
                    break;
                }
                rest = quotient.get();
                found = products.times(found, Product.of(Factor.of(divisor, 1)), budget);
            }
        }
        return found.equals(Product.ONE)
                ? Optional.empty()
                : Optional.of(products.times(found, products.of(rest, budget), budget));
    }

    private Optional<Product> factors(Polynomial base, Budget budget) {
        if (base.degree() == 1 || base.size() > MAX_TERMS) {
            return Optional.empty();
        }
        if (remembered.size() > MAX_REMEMBERED) {
            remembered.clear();
        }
        Optional<Product> known = remembered.get(base);
        if (known == null) {
            Product found = factor(base, budget);
            known = found.bases().equals(List.of(base)) ? Optional.empty() : Optional.of(found);
            remembered.put(base, known);
            found.bases().forEach(factor -> remembered.putIfAbsent(factor, Optional.empty()));
        }
        return known;
    }

    // A factorisation over the integers is one modulo every number, if not always the finest.
    private Product factor(Polynomial base, Budget budget) {
        Characteristic characteristic = products.characteristic();
        boolean cheap = characteristic.isField() && characteristic.modulus().bitLength() < Integer.SIZE;
        if (cheap && Factoring.fits(base, characteristic.modulus())) {
            return Products.of(Factoring.factor(base, characteristic.modulus(), budget));
        }
        Product lifted = Products.of(Factoring.factor(base, budget));
        return products.replace(lifted, factor -> Optional.of(products.of(factor, budget)), budget);
    }
}
