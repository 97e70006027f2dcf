package org.meadowbench.benchmarks.process;

import java.io.IOException;
import java.util.List;
import org.meadowbench.benchmarks.Algorithm;
import org.meadowbench.benchmarks.Comparisons;
import org.meadowbench.benchmarks.Range;
import org.meadowbench.benchmarks.Table;
import org.meadowbench.benchmarks.Timed;
import org.meadowbench.benchmarks.flint.Flint;

/** {@code benchmarks/run process [ALGORITHM...]}. */
public final class Main {
    private static final List<String> MODULI = List.of("4093", "2147483647");
    private static final long POINTS = 16_000_000;
    private static final int RUNS = 3;

    private Main() {}

    public static void main(String[] names) throws IOException, InterruptedException {
        Table.printHardware();
        String launcher = Timed.launcher();
        new Comparisons("Milliseconds for 16 million points on one thread", "sweep", Algorithm.straightened(names))
                .print(
                        MODULI,
                        Range::describe,
                        (algorithm, flint, modulus) -> measure(launcher, algorithm, flint, modulus));
    }

    private static Comparisons.Times measure(String launcher, Algorithm algorithm, Flint flint, String modulus)
            throws IOException, InterruptedException {
        Range range = Range.of(algorithm.load(), modulus, POINTS);
        Timed theirs = Timed.median(RUNS, flint.sweep(range, 1));
        String part = "--part=" + range.part() + "/" + range.parts();
        Timed ours = Timed.median(
                RUNS,
                List.of(
                        launcher,
                        "sweep",
                        algorithm.file().toString(),
                        "--in=Z/" + modulus,
                        "--threads=1",
                        "--json",
                        part));
        Flint.Result.of(theirs)
                .requireChecksum(Long.parseLong(ours.output().replaceAll(".*\"zeros\": *([0-9]+).*", "$1")));
        return new Comparisons.Times(ours.milliseconds(), theirs.milliseconds());
    }
}
