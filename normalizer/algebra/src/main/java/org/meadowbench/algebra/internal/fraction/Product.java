package org.meadowbench.algebra.internal.fraction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.meadowbench.algebra.internal.poly.Indeterminates;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.meadow.term.Term;

/** A coefficient times factors with distinct bases, in rising order. Zero has no factors. */
public record Product(Ratio coefficient, List<Factor> factors) implements Comparable<Product> {
    public static final Product ZERO = of(Ratio.ZERO);
    public static final Product ONE = of(Ratio.ONE);

    public Product {
        factors = coefficient.signum() == 0 ? List.of() : List.copyOf(factors);
    }

    public static Product of(Ratio coefficient) {
        return new Product(coefficient, List.of());
    }

    public static Product of(Factor factor) {
        return new Product(Ratio.ONE, List.of(factor));
    }

    public static Product variable(int variable) {
        return of(Factor.of(Polynomial.variable(variable), 1));
    }

    public boolean isZero() {
        return coefficient.signum() == 0;
    }

    public Product with(Ratio other) {
        return new Product(other, factors);
    }

    public Product keeping(Predicate<Factor> kept) {
        return new Product(coefficient, factors.stream().filter(kept).toList());
    }

    /** The plain fraction that this equals where its guards are positive. */
    public Product generic() {
        List<Factor> plain = new ArrayList<>();
        for (Factor factor : factors) {
            if (factor.exponent().signum() != 0) {
                plain.add(factor.signed() ? new Factor(factor.base(), factor.exponent(), false) : factor);
            }
        }
        return new Product(coefficient, plain);
    }

    public List<Polynomial> bases() {
        return factors.stream().map(Factor::base).toList();
    }

    /** The number of terms of all bases. */
    public int size() {
        int size = 1;
        for (Factor factor : factors) {
            size += factor.base().size();
        }
        return size;
    }

    public Term term(Indeterminates names) {
        Term product = coefficient.term();
        for (Factor factor : factors) {
            Term base = names.term(factor.base());
            if (factor.signed()) {
                product = product.times(base.sign());
            }
            if (factor.exponent().signum() != 0) {
                product = product.times(base.power(factor.exponent()));
            } else if (!factor.signed()) {
                product = product.times(base.over(base));
            }
        }
        return product;
    }

    /** An order on the factors alone, which gives a sum of unlike terms one form. */
    @Override
    public int compareTo(Product other) {
        int order = factors.size() - other.factors.size();
        for (int i = 0; order == 0 && i < factors.size(); i++) {
            Factor mine = factors.get(i);
            Factor theirs = other.factors.get(i);
            order = mine.base().compareTo(theirs.base());
            order = order != 0 ? order : mine.exponent().compareTo(theirs.exponent());
            order = order != 0 ? order : Boolean.compare(mine.signed(), theirs.signed());
        }
        return order;
    }
}
