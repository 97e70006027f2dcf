package org.meadowbench.meadow.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.finite.internal.Primes;
import org.meadowbench.meadow.laws.Axioms;
import org.meadowbench.meadow.laws.LawCheck;
import org.meadowbench.meadow.laws.Laws;

class FiniteMeadowsTest {
    @ParameterizedTest
    @CsvSource({
        "GF(4), g^2, g+1",
        "GF(8), g^3, g+1",
        "GF(9), g^2, 2",
        "GF(25), g^2, 3",
        "GF(27), g^3, g+2",
        "GF(81), g^4, 2*g+1",
        "GF(256), g^8, g^4+g^3+g+1",
        "GF(2^16), g^16, g^5+g^3+g+1",
        "GF(2^64), g^64, g^4+g^3+g+1",
        "GF(7), 3*g^0+g, 3",
        "Z/7[g]/(2*g+1), g, 3",
        "Z/2[g]/(g^3+g^2+1), 1/g, g^2+g",
        "Z/7, -1, 6",
        "Z/(2^61-1), 2^62, 2",
        "Z/2*GF(4)*Z/5, 3, 1:1:3",
        "Z/2[g]/(g^2+g+1)*Z/3[g]/(g^2+1), g^2 : g^2, g+1:2"
    })
    void readsAndWritesElements(String name, String term, String value) {
        assertThat(simplified(named(name), term)).isEqualTo(value);
    }

    @Test
    void findsAnExtensionOfALargePrimeThatHasNoBinomial() {
        assertThat(simplified(named("GF(1000000007^3)"), "g^3")).startsWith("1000000006*g+");
    }

    @ParameterizedTest
    @CsvSource({
        "Z/0, must be positive",
        "Z/12, 2^2 divides it",
        "Z/49, GF(49)",
        "Z/1000039000207000297, 1000003^2 divides it",
        "Z/2305843009213693951^2, 2305843009213693951^2 divides it",
        "GF(6), power of a prime",
        "GF(36), power of a prime",
        "GF(1), power of a prime",
        "GF(0), power of a prime",
        "Z/2[g]/(g^2+1), reducible",
        "Z/2[g]/(g^4+g^2+1), reducible",
        "Z/6[g]/(g^2+1), not prime",
        "Z/3[g]/(3*g+1), is constant",
        "Z/2^, must be an integer",
        "Z/2*, unknown meadow"
    })
    void saysWhyANameIsNoMeadow(String name, String cause) {
        assertThatThrownBy(() -> named(name)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @Test
    void acceptsExactlyTheSquareFreeModuli() {
        for (int n : IntStream.concat(IntStream.range(1, 300), IntStream.range(1031 * 1031 - 50, 1031 * 1031 + 50))
                .toArray()) {
            boolean squareFree = IntStream.range(2, 1100).noneMatch(d -> n % (d * d) == 0);
            assertThat(Primes.repeatedFactor(
                                    BigInteger.valueOf(n), Context.standard().budget())
                            .isEmpty())
                    .as("%d", n)
                    .isEqualTo(squareFree);
        }
    }

    @Test
    void anInverseUncoversASquareThatNoSearchFinds() {
        BigInteger repeated = BigInteger.TWO.pow(127).subtract(BigInteger.ONE);
        Meadow<?> ring =
                named("Z/" + repeated.pow(2).multiply(BigInteger.TWO.pow(521).subtract(BigInteger.ONE)));
        assertThatThrownBy(() -> invert(ring, repeated)).hasMessageContaining("not square-free");
    }

    @ParameterizedTest
    @CsvSource({"Z/7, 1/2, not an integer", "Z/7, g, no element", "GF(4), h, no element", "Z/2*Z/3, 1:1:1, 3 components"
    })
    void saysWhyTextIsNoElement(String name, String text, String cause) {
        assertThatThrownBy(() -> named(name).parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void lawsSayWhetherTheyWereExhaustiveAndFindZeroDivisors() {
        Budget budget = Context.standard().budget();
        assertThat(Laws.check(named("Z/6"), Axioms.MD, budget)).hasSize(10).allMatch(LawCheck::proved);
        assertThat(Laws.check(named("Z/2^61-1"), budget)).hasSize(11).noneMatch(law -> law.proved() || law.fails());
        LawCheck inverse =
                Laws.check(named("Z/60001*Z/1009"), Axioms.INVERSE_LAW, budget).get(0);
        assertThat(inverse.counterexample().orElseThrow().formatted()).isEqualTo(Map.of("x", "29:29"));
    }

    private static Meadow<?> named(String name) {
        return Meadows.named(name, Context.standard());
    }

    private static <E> E invert(Meadow<E> meadow, BigInteger value) {
        return meadow.inverse(meadow.numeral(value));
    }

    private static <E> String simplified(Meadow<E> meadow, String term) {
        return meadow.format(meadow.parse(term));
    }
}
