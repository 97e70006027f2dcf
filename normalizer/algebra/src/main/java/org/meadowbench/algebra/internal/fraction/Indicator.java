package org.meadowbench.algebra.internal.fraction;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.meadowbench.common.Budget;

/**
 * A sum {@code a + b*s + c*s*s} with constant coefficients, where {@code s} is a product of signs and pseudo units.
 * It is a table with a value for each of -1, 0 and 1, so that a test such as {@code sign(x) - 1} needs no case split.
 */
public record Indicator(Product subject, Ratio constant, Ratio linear, Ratio square) {
    public static Optional<Indicator> of(Sum sum) {
        if (sum.isProduct() || sum.terms().size() > 3) {
            return Optional.empty();
        }
        Product subject = Product.ONE;
        Ratio[] coefficients = {Ratio.ZERO, Ratio.ZERO, Ratio.ZERO};
        for (Product term : sum.terms()) {
            boolean signed = term.factors().stream().anyMatch(Factor::signed);
            int degree = term.factors().isEmpty() ? 0 : signed ? 1 : 2;
            if (coefficients[degree].signum() != 0
                    || !term.generic().factors().isEmpty()
                    || (degree > 0
                            && !subject.factors().isEmpty()
                            && !subject.bases().equals(term.bases()))) {
                return Optional.empty();
            }
            coefficients[degree] = term.coefficient();
            subject = signed || subject.factors().isEmpty() ? term.with(Ratio.ONE) : subject;
        }
        return Optional.of(new Indicator(subject, coefficients[0], coefficients[1], coefficients[2]));
    }

    /** The signs of the subject at which the sum has one of these signs. */
    public Signs preimage(Signs allowed, Products products, Budget budget) {
        return Signs.where(sign -> allowed.has(products.raise(at(sign, products), BigInteger.ZERO, true, budget)
                .coefficient()
                .signum()));
    }

    /** The sum after a function has been applied to each of its values. */
    public Sum map(UnaryOperator<Product> function, Products products, Budget budget) {
        Ratio atZero = function.apply(at(0, products)).coefficient();
        Ratio above = function.apply(at(1, products)).coefficient();
        Ratio below = function.apply(at(-1, products)).coefficient();
        Ratio slope = above.minus(below).over(Ratio.of(2));
        Product even = products.constant(above.minus(slope).minus(atZero));
        return products.sum(
                List.of(
                        Product.of(atZero),
                        subject.with(slope),
                        products.times(even, products.unit(subject, budget), budget)),
                budget);
    }

    private Product at(int sign, Products products) {
        return products.constant(sign == 0 ? constant : constant.plus(square).plus(linear.times(Ratio.of(sign))));
    }
}
