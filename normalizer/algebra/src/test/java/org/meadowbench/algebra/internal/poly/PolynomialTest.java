package org.meadowbench.algebra.internal.poly;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.term.Terms;

class PolynomialTest {
    private final Budget budget = Budget.start(Limits.defaults());
    private final Indeterminates names = Indeterminates.of(List.of("x", "y", "z"));

    @Property(seed = "1", tries = 200)
    void arithmeticAgreesWithEvaluation(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial left = random(random);
        Polynomial right = random(random);
        long[] point = random.longs(3, -9, 10).toArray();
        assertThat(at(left.plus(right, budget), point))
                .isEqualTo(at(left, point).add(at(right, point)));
        assertThat(at(left.times(right, budget), point))
                .isEqualTo(at(left, point).multiply(at(right, point)));
        assertThat(at(left.power(3, budget), point)).isEqualTo(at(left, point).pow(3));
        assertThat(at(left.substitute(0, right, budget), point))
                .isEqualTo(at(left, at(right, point).longValueExact(), point[1], point[2]));
        assertThat(names.polynomial(names.term(left), budget)).isEqualTo(left);
    }

    @Property(seed = "2", tries = 60)
    void productsComeApartAgain(@ForAll long seed) {
        Random random = new Random(seed);
        Polynomial common = random(random).plus(parse("x^7"), budget);
        Polynomial product = common.times(random(random), budget);
        assertThat(product.divide(common, budget).orElseThrow().times(common, budget))
                .isEqualTo(product);
        assertThat(product.plus(Polynomial.ONE, budget).divide(common, budget)).isEmpty();
        assertThat(Factoring.factor(product, budget).expand(budget)).isEqualTo(product);
        Polynomial gcd = Factoring.gcd(product, common.times(parse("y + 5"), budget), budget);
        assertThat(gcd.divide(common, budget)).isPresent();
    }

    @Test
    void factorsOverTheIntegersAndModuloAPrime() {
        Factorization found = Factoring.factor(parse("-6*z^2*(x^2 - y^2)*(x + y)"), budget);
        assertThat(found.content()).isEqualTo(-6);
        assertThat(found.factors())
                .hasSize(3)
                .containsEntry(parse("z"), 2)
                .containsEntry(parse("x + y"), 2)
                .containsEntry(parse("x - y"), 1);
        assertThat(Factoring.factor(parse("x^2 + 1"), BigInteger.valueOf(5), budget)
                        .factors())
                .containsOnlyKeys(parse("x + 2"), parse("x - 2"));
    }

    @Test
    void substitutesAFraction() {
        assertThat(parse("x^3 + z").substitute(0, parse("y"), parse("2*z"), budget))
                .isEqualTo(parse("y^3 + 8*z^4"));
    }

    @Test
    void expansionStopsWithTheBudget() {
        assertThat(budget.attempt(10_000, part -> parse("x + y + z + 1").power(200, part)))
                .isEmpty();
    }

    private Polynomial parse(String text) {
        return names.polynomial(Terms.parse(text), budget);
    }

    private static Polynomial random(Random random) {
        PolynomialBuilder sum = new PolynomialBuilder();
        for (int terms = random.nextInt(5); terms > 0; terms--) {
            Monomial monomial = Monomial.ONE;
            for (int variable = 0; variable < 3; variable++) {
                monomial = monomial.times(Monomial.of(variable, random.nextInt(3)));
            }
            sum.add(monomial, BigInteger.valueOf(random.nextInt(-4, 5)));
        }
        return sum.build();
    }

    private static BigInteger at(Polynomial polynomial, long... point) {
        BigInteger sum = BigInteger.ZERO;
        for (int i = 0; i < polynomial.size(); i++) {
            BigInteger product = polynomial.coefficient(i);
            for (int variable = 0; variable < point.length; variable++) {
                product = product.multiply(BigInteger.valueOf(point[variable])
                        .pow(polynomial.monomial(i).degreeIn(variable)));
            }
            sum = sum.add(product);
        }
        return sum;
    }
}
