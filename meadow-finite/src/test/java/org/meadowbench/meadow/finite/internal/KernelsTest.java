package org.meadowbench.meadow.finite.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.meadowbench.meadow.kernel.Kernel;

/** Holds the word arithmetic and each kernel of {@code Z/n} against {@link BigInteger}. */
class KernelsTest {
    private static final int COLUMNS = 5;
    private static final List<Long> MODULI = Stream.concat(
                    Stream.of(2L, 3L, 6L, 30_030L, 65_535L, 1_000_001L, (1L << 50) - 2, (1L << 62) - 1),
                    Stream.of(3, 12, 16, 17, 25, 26, 27, 31, 32, 48, 49, 50, 61, 62, 63)
                            .flatMap(KernelsTest::primesAround))
            .toList();

    @Property(seed = "1", tries = 20_000)
    void wordsAgreeWithBigInteger(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        long modulus = MODULI.get(random.nextInt(MODULI.size()));
        WordModulus words = new WordModulus(modulus);
        BigInteger n = BigInteger.valueOf(modulus);
        BigInteger x = edge(modulus, random);
        BigInteger y = edge(modulus, random);
        assertThat(words.add(x.longValue(), y.longValue()))
                .isEqualTo(x.add(y).mod(n).longValue());
        assertThat(words.multiply(x.longValue(), y.longValue()))
                .isEqualTo(x.multiply(y).mod(n).longValue());
        assertThat(words.inverse(x.longValue())).isEqualTo(inverse(x, n).longValue());
    }

    @Property(seed = "2", tries = 600)
    void chainsOfOperationsAgreeWithBigInteger(@ForAll long seed, @ForAll boolean fused) {
        RandomGenerator random = new SplittableRandom(seed);
        BigInteger modulus = BigInteger.valueOf(MODULI.get(random.nextInt(MODULI.size())));
        WordResidues residues =
                new WordResidues(new Residues.Description("Z/n", modulus, Primes.isPrime(modulus), Map.of()));
        residues.kernel(random.nextInt(1, 140), fused).ifPresent(kernel -> chain(kernel, modulus, random));
    }

    @Test
    void eachSizeAndProcessorHasItsKernel() {
        Function<Long, WordResidues> ring =
                n -> new WordResidues(new Residues.Description("Z/n", BigInteger.valueOf(n), true, Map.of()));
        assertThat(ring.apply(4093L).kernel(8, true)).containsInstanceOf(DoubleKernel.class);
        assertThat(ring.apply(4093L).kernel(8, false)).containsInstanceOf(MontgomeryKernel.class);
        assertThat(ring.apply((1L << 61) - 1).kernel(8, true)).containsInstanceOf(MontgomeryKernel.class);
    }

    // Long runs of one operation drive the bounds of unreduced columns to their limits.
    private static <C> void chain(Kernel<Long, C> kernel, BigInteger modulus, RandomGenerator random) {
        List<C> columns = new ArrayList<>();
        List<BigInteger[]> expected = new ArrayList<>();
        while (columns.size() < COLUMNS) {
            C column = kernel.newColumn();
            BigInteger[] values = new BigInteger[kernel.rows()];
            Arrays.setAll(values, row -> edge(modulus.longValue(), random));
            IntStream.range(0, values.length).forEach(row -> kernel.set(column, row, values[row].longValue()));
            columns.add(column);
            expected.add(values);
        }
        int operation = 0;
        for (int step = 0; step < 120; step++) {
            operation = random.nextInt(operation == 0 ? 60 : 2) == 0 ? random.nextInt(7) : operation;
            int first = COLUMNS - 1;
            int second = random.nextBoolean() ? first : random.nextInt(1, COLUMNS);
            int third = random.nextInt(1, COLUMNS);
            C target = columns.get(0);
            perform(kernel, operation, target, columns.get(first), columns.get(second), columns.get(third));
            BigInteger[] values = expected.get(0);
            for (int row = 0; row < values.length; row++) {
                values[row] = result(
                                operation,
                                expected.get(first)[row],
                                expected.get(second)[row],
                                expected.get(third)[row],
                                modulus)
                        .mod(modulus);
            }
            assertThat(IntStream.range(0, values.length)
                            .mapToLong(row -> kernel.get(target, row))
                            .toArray())
                    .as("operation %d modulo %s", operation, modulus)
                    .isEqualTo(Arrays.stream(values)
                            .mapToLong(BigInteger::longValue)
                            .toArray());
            assertThat(kernel.countZeros(target, values.length))
                    .isEqualTo(Collections.frequency(List.of(values), BigInteger.ZERO));
            Collections.rotate(columns, -1);
            Collections.rotate(expected, -1);
        }
    }

    private static <C> void perform(Kernel<Long, C> kernel, int operation, C target, C x, C y, C z) {
        switch (operation) {
            case 0 -> kernel.add(target, x, y);
            case 1 -> kernel.subtract(target, x, y);
            case 2 -> kernel.multiply(target, x, y);
            case 3 -> kernel.addProduct(target, x, y, z);
            case 4 -> kernel.subtractProduct(target, z, x, y);
            case 5 -> kernel.invert(target, x);
            default -> kernel.indicate(target, z);
        }
    }

    private static BigInteger result(int operation, BigInteger x, BigInteger y, BigInteger z, BigInteger modulus) {
        return switch (operation) {
            case 0 -> x.add(y);
            case 1 -> x.subtract(y);
            case 2 -> x.multiply(y);
            case 3 -> x.add(y.multiply(z));
            case 4 -> z.subtract(x.multiply(y));
            case 5 -> inverse(x, modulus);
            default -> BigInteger.valueOf(z.signum());
        };
    }

    private static BigInteger inverse(BigInteger value, BigInteger modulus) {
        BigInteger shared = value.gcd(modulus);
        return shared.multiply(shared.multiply(value).modInverse(modulus.divide(shared)))
                .mod(modulus);
    }

    private static BigInteger edge(long modulus, RandomGenerator random) {
        long near = random.nextBoolean() ? 0 : modulus / 2;
        return BigInteger.valueOf(
                random.nextBoolean() ? random.nextLong(modulus) : Math.floorMod(near + random.nextInt(-2, 3), modulus));
    }

    private static Stream<Long> primesAround(int bits) {
        BigInteger power = BigInteger.TWO.pow(bits);
        BigInteger below = Stream.iterate(power, each -> each.subtract(BigInteger.ONE))
                .filter(Primes::isPrime)
                .findFirst()
                .orElseThrow();
        return Stream.of(below, power.nextProbablePrime())
                .filter(prime -> prime.bitLength() < 64)
                .map(BigInteger::longValue);
    }
}
