package org.meadowbench.algebra.internal.poly;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.term.Terms;

class IrreducibilityTest {
    private final Budget budget = Budget.start(Limits.defaults());

    @Test
    void noProductPassesForIrreducible() {
        RandomGenerator random = new SplittableRandom(1);
        for (int trial = 0; trial < 120; trial++) {
            int variables = 1 + trial % 4;
            Polynomial product = random(random, variables)
                    .times(random(random, variables), budget)
                    .primitive();
            assertThat(Irreducibility.isEvident(product, budget))
                    .as("%s", product)
                    .isFalse();
            assertThat(
                            variables == 1
                                    ? Irreducibility.showsModuloPrimes(product, budget)
                                    : Irreducibility.showsOnALine(product, budget))
                    .as("%s", product)
                    .isFalse();
        }
    }

    @Test
    void eachTestRecognisesItsKind() {
        assertThat(Irreducibility.isEvident(polynomial("x^2 + y^2 - 1 - d^3*x^2*y^2"), budget))
                .isTrue();
        assertThat(Irreducibility.showsOnALine(polynomial("x^5 + y^5 + z^5 - 5*x^3*y*z"), budget))
                .isTrue();
        assertThat(Irreducibility.showsModuloPrimes(polynomial("x^60 - 2"), budget))
                .isTrue();
    }

    private Polynomial polynomial(String text) {
        return new Indeterminates().polynomial(Terms.parse(text), budget);
    }

    private static Polynomial random(RandomGenerator random, int variables) {
        PolynomialBuilder sum = new PolynomialBuilder().add(Monomial.ONE, BigInteger.valueOf(random.nextInt(1, 4)));
        for (int i = 0; i < 3; i++) {
            sum.add(
                    Monomial.of(random.nextInt(variables), random.nextInt(1, 3)),
                    BigInteger.valueOf(random.nextInt(1, 5)));
        }
        return sum.build();
    }
}
