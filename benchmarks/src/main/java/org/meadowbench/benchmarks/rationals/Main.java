package org.meadowbench.benchmarks.rationals;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meadowbench.benchmarks.Algorithm;
import org.meadowbench.benchmarks.Comparisons;
import org.meadowbench.benchmarks.Jmh;
import org.meadowbench.benchmarks.Table;
import org.meadowbench.benchmarks.Timed;
import org.meadowbench.benchmarks.flint.Flint;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.rational.Rational;
import org.meadowbench.meadow.rational.Rationals;
import org.meadowbench.pga.machine.sweep.Batch;

/** {@code benchmarks/run rationals [ALGORITHM...]}. */
public final class Main {
    private static final List<Integer> DIGITS = List.of(2, 1_000);

    private Main() {}

    public static void main(String[] names) throws IOException, InterruptedException {
        Table.printHardware();
        new Comparisons("Microseconds a row of fractions", "table", Algorithm.straightened(names))
                .print(DIGITS, digits -> digits + " digits", Main::measure);
    }

    private static Comparisons.Times measure(Algorithm algorithm, Flint flint, int digits)
            throws IOException, InterruptedException {
        List<List<Rational>> rows = TableBenchmark.rows(algorithm.load(), digits);
        Flint.Result peer = Flint.Result.of(Timed.run(flint.table(rows)));
        peer.requireChecksum(checksum(algorithm, rows));
        double ours = Jmh.nanoseconds(
                TableBenchmark.class, Map.of("algorithm", algorithm.name(), "digits", Integer.toString(digits)));
        return new Comparisons.Times(ours / rows.size() / 1e3, peer.nanoseconds() / 1e3);
    }

    private static long checksum(Algorithm algorithm, List<List<Rational>> rows) {
        return new Batch<>(algorithm.load().in(new Rationals()))
                .run(rows, Budget.start(Limits.defaults())).stream()
                        .map(run -> run.value().orElseThrow())
                        .flatMap(value -> Stream.of(value.numerator(), value.denominator()))
                        .mapToLong(part -> part.mod(BigInteger.valueOf(Flint.CHECKSUM_MODULUS))
                                .longValue())
                        .sum();
    }
}
