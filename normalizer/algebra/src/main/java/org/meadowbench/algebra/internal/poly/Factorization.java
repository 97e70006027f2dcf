package org.meadowbench.algebra.internal.poly;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.meadowbench.common.Budget;

/**
 * A polynomial as an integer times powers of polynomials that are not constant, the smaller ones first. Over the
 * integers each factor is primitive with a positive leading coefficient; modulo a prime it is monic.
 */
public record Factorization(BigInteger content, SortedMap<Polynomial, Integer> factors) {
    public Factorization {
        factors = Collections.unmodifiableSortedMap(new TreeMap<>(factors));
    }

    public Polynomial expand(Budget budget) {
        Polynomial product = Polynomial.constant(content);
        for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
            product = product.times(factor.getKey().power(factor.getValue(), budget), budget);
        }
        return product;
    }
}
