package org.meadowbench.algebra.internal.cases;

import org.meadowbench.algebra.internal.fraction.Collector;
import org.meadowbench.algebra.internal.fraction.Factorer;
import org.meadowbench.algebra.internal.fraction.Product;
import org.meadowbench.algebra.internal.fraction.Products;
import org.meadowbench.algebra.internal.ideal.Characteristic;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;

/** The tools that all cases of one search share, with what they remember. */
public record Toolkit(Products products, Factorer factorer, Collector collector, boolean ordered) {
    public static Toolkit of(Characteristic characteristic, boolean ordered) {
        Products products = new Products(characteristic);
        Factorer factorer = new Factorer(products);
        return new Toolkit(products, factorer, new Collector(products, factorer), ordered);
    }

    public Characteristic characteristic() {
        return products.characteristic();
    }

    /** The polynomial as a product of its factors. */
    public Product factored(Polynomial polynomial, Budget budget) {
        return factorer.split(products.of(polynomial, budget), budget);
    }
}
