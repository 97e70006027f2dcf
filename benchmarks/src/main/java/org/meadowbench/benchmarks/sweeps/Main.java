package org.meadowbench.benchmarks.sweeps;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.meadowbench.benchmarks.Algorithm;
import org.meadowbench.benchmarks.Comparisons;
import org.meadowbench.benchmarks.Jmh;
import org.meadowbench.benchmarks.Range;
import org.meadowbench.benchmarks.Table;
import org.meadowbench.benchmarks.Timed;
import org.meadowbench.benchmarks.flint.Flint;

/** {@code benchmarks/run sweeps [ALGORITHM...]}. */
public final class Main {
    private static final List<String> MODULI = List.of("4093", "2147483647", "2305843009213693951");
    private static final long POINTS = 1_000_000;
    private static final long POINTS_FOR_THREADS = 16_000_000;

    private Main() {}

    public static void main(String[] names) throws IOException, InterruptedException {
        Table.printHardware();
        List<Algorithm> algorithms = Algorithm.straightened(names);
        new Comparisons("Nanoseconds a point on one thread", "sweep", algorithms)
                .print(
                        MODULI,
                        Range::describe,
                        (algorithm, flint, modulus) -> new Comparisons.Times(
                                nanoseconds(algorithm, modulus, POINTS, 1), checkedPeer(flint, algorithm, modulus)));
        compareThreads(algorithms);
    }

    private static void compareThreads(List<Algorithm> algorithms) {
        Table.start("Nanoseconds a point for p near 2^31", "algorithm", "one thread", "two threads", "ratio");
        for (int i = 0; i < algorithms.size(); i += 3) {
            double one = nanoseconds(algorithms.get(i), MODULI.get(1), POINTS_FOR_THREADS, 1);
            double two = nanoseconds(algorithms.get(i), MODULI.get(1), POINTS_FOR_THREADS, 2);
            Table.row(algorithms.get(i).name(), one, two, one / two);
        }
    }

    private static double checkedPeer(Flint flint, Algorithm algorithm, String modulus)
            throws IOException, InterruptedException {
        Flint.Result peer = Flint.Result.of(Timed.run(flint.sweep(Range.of(algorithm.load(), modulus, POINTS), 3)));
        SweepBenchmark ours = new SweepBenchmark();
        ours.algorithm = algorithm.name();
        ours.modulus = modulus;
        ours.points = POINTS;
        ours.threads = 1;
        ours.prepare();
        peer.requireChecksum(ours.sweep().zeros());
        return peer.nanoseconds();
    }

    private static double nanoseconds(Algorithm algorithm, String modulus, long points, int threads) {
        Map<String, String> parameters = Map.of(
                "algorithm",
                algorithm.name(),
                "modulus",
                modulus,
                "points",
                Long.toString(points),
                "threads",
                Integer.toString(threads));
        return Jmh.nanoseconds(SweepBenchmark.class, parameters)
                / (double) Range.of(algorithm.load(), modulus, points).count();
    }
}
