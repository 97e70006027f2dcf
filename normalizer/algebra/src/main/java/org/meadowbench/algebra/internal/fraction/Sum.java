package org.meadowbench.algebra.internal.fraction;

import java.util.List;

/** Products that are not zero and have not been brought over a common denominator. */
public record Sum(List<Product> terms) {
    public static final Sum ZERO = new Sum(List.of());

    public Sum {
        terms = List.copyOf(terms);
    }

    public static Sum of(Product product) {
        return product.isZero() ? ZERO : new Sum(List.of(product));
    }

    public boolean isZero() {
        return terms.isEmpty();
    }

    public boolean isProduct() {
        return terms.size() <= 1;
    }

    /** The value of a sum that {@link #isProduct}. */
    public Product product() {
        return isZero() ? Product.ZERO : terms.get(0);
    }

    /** The number of terms of all bases. */
    public long size() {
        return terms.stream().mapToLong(Product::size).sum();
    }
}
