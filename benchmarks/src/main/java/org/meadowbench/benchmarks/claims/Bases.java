package org.meadowbench.benchmarks.claims;

import java.io.IOException;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meadowbench.algebra.internal.ideal.Characteristic;
import org.meadowbench.algebra.internal.ideal.Ideal;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.algebra.internal.poly.PolynomialBuilder;
import org.meadowbench.benchmarks.Table;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limits;

/** Has Singular confirm Gröbner bases: each of ours lies in its ideal, and has all its leading monomials. */
final class Bases {
    private static final int SYSTEMS = 100;
    private static final int VARIABLES = 4;
    private static final List<Integer> CHARACTERISTICS = List.of(0, 2, 3, 32003);
    private static final Duration LIMIT = Duration.ofMinutes(2);

    private final Singular singular;

    Bases(Singular singular) {
        this.singular = singular;
    }

    void compare() throws IOException, InterruptedException {
        Table.start(
                "Gröbner bases, in milliseconds", "systems", "characteristic", "confirmed", "Meadowbench", "Singular");
        RandomGenerator random = new SplittableRandom(1);
        for (int characteristic : CHARACTERISTICS) {
            row(
                    SYSTEMS + " random",
                    characteristic,
                    VARIABLES,
                    Stream.generate(() -> random(random)).limit(SYSTEMS).toList());
        }
        row("cyclic-5", 0, 5, List.of(cyclic(5)));
        row("cyclic-6", 32003, 6, List.of(cyclic(6)));
    }

    private void row(String name, int characteristic, int variables, List<List<Polynomial>> systems)
            throws IOException, InterruptedException {
        Budget budget = Budget.start(Limits.defaults().withTimeout(LIMIT));
        long start = System.nanoTime();
        List<List<Polynomial>> bases = systems.stream()
                .map(system -> Ideal.zero(new Characteristic(BigInteger.valueOf(characteristic)))
                        .with(system, budget)
                        .basis())
                .toList();
        double milliseconds = (System.nanoTime() - start) / 1e6;
        String names = IntStream.range(0, variables).mapToObj(i -> "x" + i).collect(Collectors.joining(","));
        String ring = "ring r=%d,(%s),dp; ideal g; ideal b;\n".formatted(characteristic, names);
        StringBuilder timed = new StringBuilder(ring);
        StringBuilder checks = new StringBuilder(ring);
        for (int i = 0; i < systems.size(); i++) {
            String basis = "g=std(" + ideal(systems.get(i)) + ");\n";
            timed.append(basis);
            checks.append(basis).append("b=").append(ideal(bases.get(i)));
            checks.append("; size(reduce(b,g))+size(reduce(lead(g),std(lead(b))));\n");
        }
        List<String> verdicts = singular.run(checks.toString(), LIMIT)
                .orElseThrow()
                .output()
                .lines()
                .toList();
        if (!verdicts.equals(Collections.nCopies(systems.size(), "0"))) {
            throw new IllegalStateException("Singular does not confirm " + name + ": " + verdicts);
        }
        Table.row(
                name,
                characteristic,
                verdicts.size(),
                milliseconds,
                singular.run(timed.toString(), LIMIT).orElseThrow().milliseconds());
    }

    private static String ideal(List<Polynomial> generators) {
        return generators.stream().map(generator -> "," + generator).collect(Collectors.joining("", "ideal(0", ")"));
    }

    private static List<Polynomial> random(RandomGenerator random) {
        List<Polynomial> system = new ArrayList<>();
        for (int count = random.nextInt(2, VARIABLES + 2); count > 0; count--) {
            PolynomialBuilder sum = new PolynomialBuilder();
            for (int terms = random.nextInt(2, 6); terms > 0; terms--) {
                Monomial monomial = random.ints(random.nextInt(4), 0, VARIABLES)
                        .mapToObj(variable -> Monomial.of(variable, 1))
                        .reduce(Monomial.ONE, Monomial::times);
                sum.add(monomial, BigInteger.valueOf(random.nextInt(-9, 10)));
            }
            system.add(sum.build());
        }
        return system;
    }

    private static List<Polynomial> cyclic(int size) {
        List<Polynomial> system = new ArrayList<>();
        for (int degree = 1; degree <= size; degree++) {
            PolynomialBuilder sum =
                    new PolynomialBuilder().add(Monomial.ONE, BigInteger.valueOf(degree == size ? -1 : 0));
            for (int first = 0; first < (degree == size ? 1 : size); first++) {
                Monomial window = IntStream.range(first, first + degree)
                        .mapToObj(variable -> Monomial.of(variable % size, 1))
                        .reduce(Monomial.ONE, Monomial::times);
                sum.add(window, BigInteger.ONE);
            }
            system.add(sum.build());
        }
        return system;
    }
}
