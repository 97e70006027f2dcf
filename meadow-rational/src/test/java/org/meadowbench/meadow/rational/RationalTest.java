package org.meadowbench.meadow.rational;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.common.InputException;

class RationalTest {
    private static final int[] EDGES = {0, 1, 5, 30, 31, 32, 33, 61, 62, 63, 64, 65, 200};

    private final Rationals rationals = new Rationals();

    @Property(seed = "1", tries = 20_000)
    void agreesWithFractionsOfBigIntegersAtTheEdgesOfAWord(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger a = edge(random);
        BigInteger b = edge(random).abs().max(BigInteger.ONE);
        BigInteger c = edge(random);
        BigInteger d = random.nextInt(4) == 0 ? b : edge(random).abs().max(BigInteger.ONE);
        Rational left = Rational.of(a, b);
        Rational right = Rational.of(c, d);
        assertIs(left.add(right), a.multiply(d).add(c.multiply(b)), b.multiply(d));
        assertIs(left.subtract(right), a.multiply(d).subtract(c.multiply(b)), b.multiply(d));
        assertIs(left.multiply(right), a.multiply(c), b.multiply(d));
        assertIs(left.multiply(left), a.pow(2), b.pow(2));
        assertIs(left.divide(right), a.multiply(d), b.multiply(c));
        assertIs(
                Rational.of(a.longValue(), c.longValue()),
                BigInteger.valueOf(a.longValue()),
                BigInteger.valueOf(c.longValue()));
        assertThat(left.compareTo(right)).isEqualTo(a.multiply(d).compareTo(c.multiply(b)));
        assertThat(left.floor())
                .isEqualTo(new BigDecimal(a)
                        .divide(new BigDecimal(b), 0, RoundingMode.FLOOR)
                        .toBigInteger());
    }

    @Property(seed = "2", tries = 3_000)
    void lehmerAgreesWithTheLibrary(@ForAll long seed) {
        Random random = new Random(seed);
        BigInteger shared = sparse(random);
        BigInteger left = sparse(random).multiply(shared);
        BigInteger right =
                random.nextInt(8) == 0 ? left.add(shared) : sparse(random).multiply(shared);
        assertThat(Lehmer.gcd(left, right)).isEqualTo(left.gcd(right));
    }

    @Property(seed = "3", tries = 200)
    void theKernelIsExactAcrossOverflow(@ForAll long seed) {
        Random random = new Random(seed);
        RationalKernel kernel = new RationalKernel(rationals, 50);
        List<RationalKernel.Column> columns =
                Stream.generate(kernel::newColumn).limit(5).toList();
        List<Rational> left = Stream.generate(() -> Rational.of(edge(random), edge(random)))
                .limit(50)
                .toList();
        List<Rational> right = Stream.generate(() -> Rational.of(edge(random), edge(random)))
                .limit(50)
                .toList();
        for (int row = 0; row < 50; row++) {
            kernel.set(columns.get(0), row, left.get(row));
            kernel.set(columns.get(1), row, right.get(row));
        }
        kernel.subtract(columns.get(2), columns.get(0), columns.get(1));
        kernel.invert(columns.get(3), columns.get(2));
        kernel.addProduct(columns.get(4), columns.get(1), columns.get(3), columns.get(0));
        for (int row = 0; row < 50; row++) {
            Rational quotient = left.get(row).divide(left.get(row).subtract(right.get(row)));
            assertThat(kernel.get(columns.get(4), row)).isEqualTo(right.get(row).add(quotient));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-14/6, -7/3",
        "0.25, 1/4",
        "-.5, -1/2",
        "+010, 10",
        "1/0, 0",
        "1.5E-3, 3/2000",
        "2e3, 2000",
        "2^-3, 1/8",
        "−1/2, -1/2",
        "1/-2, -1/2"
    })
    void readsNumbersExactly(String text, String value) {
        assertThat(rationals.parse(text)).hasToString(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", ".", "1,5", "1 2", "1/", "sign(2)", "2x", "1e999999999"})
    void refusesWhatIsNoNumber(String text) {
        assertThatThrownBy(() -> rationals.parse(text)).isInstanceOf(InputException.class);
    }

    private static void assertIs(Rational actual, BigInteger numerator, BigInteger denominator) {
        BigInteger shared = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        List<BigInteger> expected = denominator.signum() == 0
                ? List.of(BigInteger.ZERO, BigInteger.ONE)
                : List.of(numerator.divide(shared), denominator.divide(shared));
        assertThat(List.of(actual.numerator(), actual.denominator())).isEqualTo(expected);
        assertThat(actual).isEqualTo(Rational.of(expected.get(0), expected.get(1)));
    }

    private static BigInteger edge(Random random) {
        int bits = EDGES[random.nextInt(EDGES.length)];
        BigInteger size = random.nextBoolean()
                ? new BigInteger(bits, random)
                : BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(random.nextInt(-2, 2)));
        return random.nextBoolean() ? size : size.negate();
    }

    // Long runs of equal bits make the leading words mislead.
    private static BigInteger sparse(Random random) {
        BigInteger high =
                new BigInteger(random.nextInt(400), random).shiftLeft(random.nextInt(2) * random.nextInt(300));
        return high.subtract(new BigInteger(random.nextInt(70), random)).abs();
    }
}
