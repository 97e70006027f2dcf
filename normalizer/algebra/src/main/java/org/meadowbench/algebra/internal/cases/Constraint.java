package org.meadowbench.algebra.internal.cases;

import java.util.BitSet;
import org.meadowbench.algebra.internal.fraction.Factor;
import org.meadowbench.algebra.internal.fraction.Product;
import org.meadowbench.algebra.internal.fraction.Ratio;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.poly.Polynomial;

/** A product has one of these signs. */
public record Constraint(Product product, Signs allowed) {
    public static Constraint of(Polynomial base, Signs allowed) {
        return new Constraint(Product.of(Factor.of(base, 1)), allowed);
    }

    /** A product of polynomials with the same sign everywhere: each base once, or squared. */
    public Product polynomial() {

        return new Product(
                Ratio.of(product.coefficient().signum()),
                product.factors().stream()
                        .map(factor -> Factor.of(factor.base(), factor.isOdd() || allowed.isSymmetric() ? 1 : 2))
                        .toList());
    }

    BitSet variables() {
        BitSet variables = new BitSet();
        product.bases().forEach(base -> variables.or(base.variables()));
        return variables;
    }
}
