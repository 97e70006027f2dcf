package org.meadowbench.algebra.internal.ideal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.algebra.internal.poly.Indeterminates;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.algebra.internal.poly.PolynomialBuilder;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.term.Terms;

class IdealTest {
    private final Budget budget = Budget.start(Limits.defaults());
    private final Indeterminates names = Indeterminates.of(List.of("x", "y", "z"));

    @Test
    void aProofOverTheRationalsNamesThePrimesThatItMisses() {
        Ideal ideal = ideal(0, "2*x", "1 - z*x");
        assertThat(ideal.isWhole()).isTrue();
        assertThat(ideal.exceptions()).containsExactly(BigInteger.TWO);
        assertThat(ideal(2, "2*x", "1 - z*x").isWhole()).isFalse();
    }

    @Test
    void aCompositeModulusComesApartAtAZeroDivisor() {
        assertThatThrownBy(() -> ideal(35, "7*x + 1"))
                .isInstanceOfSatisfying(
                        Characteristic.ZeroDivisor.class,
                        e -> assertThat(e.divisor()).isEqualTo(7));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 2, 101})
    void everyCombinationOfTheGeneratorsIsAMember(int modulus) {
        RandomGenerator random = new SplittableRandom(modulus);
        for (int trial = 0; trial < 100; trial++) {
            List<Polynomial> generators =
                    Stream.generate(() -> random(random)).limit(3).toList();
            Ideal ideal =
                    Ideal.zero(new Characteristic(BigInteger.valueOf(modulus))).with(generators, budget);
            PolynomialBuilder combination = new PolynomialBuilder();
            generators.forEach(generator -> combination.addProduct(generator, random(random), budget));
            ideal.basis().forEach(member -> combination.addProduct(member, random(random), budget));
            assertThat(ideal.provesZero(combination.build(), budget))
                    .as("%s", generators)
                    .isTrue();
        }
    }

    @Test
    void aMultipleRootIsNoPointOutsideItself() {
        assertThat(new Variety(ideal(0, "(x - y)^3", "y^2 - 2"), List.of(polynomial("x - y")), 3).point(0, budget))
                .isEmpty();
        assertThat(new Variety(ideal(0, "x^2 - 3", "y^2 - 2"), List.of(), 3).point(0, budget))
                .map(Point::degree)
                .contains(4);
    }

    @Test
    void productsOfRandomPrimesAreFactored() {
        Random random = new Random(1);
        for (int bits = 4; bits <= 36; bits += 2) {
            BigInteger first = BigInteger.probablePrime(bits, random);
            BigInteger second = BigInteger.probablePrime(bits, random);
            assertThat(Divisors.primes(first.pow(2).multiply(second), budget))
                    .hasSameElementsAs(List.of(first, second));
        }
    }

    private Ideal ideal(int modulus, String... generators) {
        return Ideal.zero(new Characteristic(BigInteger.valueOf(modulus)))
                .with(Stream.of(generators).map(this::polynomial).toList(), budget);
    }

    private Polynomial polynomial(String text) {
        return names.polynomial(Terms.parse(text), budget);
    }

    private static Polynomial random(RandomGenerator random) {
        PolynomialBuilder sum = new PolynomialBuilder();
        for (int i = 0; i < 3; i++) {
            Monomial monomial = Monomial.of(random.nextInt(3), random.nextInt(3))
                    .times(Monomial.of(random.nextInt(3), random.nextInt(2)));
            sum.add(monomial, BigInteger.valueOf(random.nextInt(-5, 6)));
        }
        return sum.build();
    }
}
