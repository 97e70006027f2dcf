package org.meadowbench.algebra.internal.fraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.algebra.internal.ideal.Characteristic;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.algebra.internal.poly.PolynomialBuilder;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limits;

class ResiduesTest {
    private final Budget budget = Budget.start(Limits.defaults());

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 7})
    void residuesAgreeWithACommonDenominator(int characteristic) {
        BigInteger modulus = BigInteger.valueOf(characteristic);
        Products products = new Products(new Characteristic(modulus));
        Fractions fractions = new Fractions(products, new Factorer(products));
        RandomGenerator random = new SplittableRandom(characteristic);
        int proved = 0;
        for (int trial = 0; trial < 200; trial++) {
            List<Product> terms = new ArrayList<>(
                    Stream.generate(() -> fraction(random, products)).limit(4).toList());
            Product total = fractions.add(terms, budget);
            assertThat(new Residues(modulus).vanishes(terms, budget) && !total.isZero())
                    .as("%s", terms)
                    .isFalse();
            terms.add(products.negate(total));
            proved += new Residues(modulus).vanishes(terms, budget) ? 1 : 0;
            terms.add(fraction(random, products));
            assertThat(new Residues(modulus).vanishes(terms, budget))
                    .as("%s", terms)
                    .isFalse();
        }
        assertThat(proved).isGreaterThan(100);
    }

    private Product fraction(RandomGenerator random, Products products) {
        Product product = Product.ONE;
        for (int i = 0; i < 3; i++) {
            Polynomial linear = new PolynomialBuilder()
                    .add(Monomial.of(random.nextInt(2), 1), BigInteger.ONE)
                    .add(Monomial.of(2, random.nextInt(2)), BigInteger.valueOf(random.nextInt(-2, 3)))
                    .build();
            Product factor = products.of(linear, budget);
            product =
                    products.times(product, random.nextInt(3) == 0 ? factor : products.inverse(factor, budget), budget);
        }
        return product.generic();
    }
}
