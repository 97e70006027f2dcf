package org.meadowbench.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.meadowbench.benchmarks.flint.Flint;

/** A table of our times beside FLINT's, with a row for each algorithm and three columns for each kind of work. */
public final class Comparisons {
    /** Both in one unit. */
    public record Times(double ours, double flint) {
        double ratio() {
            return flint / ours;
        }
    }

    /** Measures one kind of work on one algorithm. */
    public interface Measurement<W> {
        Times of(Algorithm algorithm, Flint flint, W work) throws IOException, InterruptedException;
    }

    private final String title;
    private final String driver;
    private final List<Algorithm> algorithms;

    public Comparisons(String title, String driver, List<Algorithm> algorithms) {
        this.title = title;
        this.driver = driver;
        this.algorithms = algorithms;
    }

    public <W> void print(List<W> works, Function<W, String> heading, Measurement<W> measurement)
            throws IOException, InterruptedException {
        Stream<String> headings = works.stream().flatMap(work -> Stream.of(heading.apply(work), "FLINT", "ratio"));
        Table.start(
                title + ", and FLINT's time over ours",
                Stream.concat(Stream.of("algorithm"), headings).toArray(String[]::new));
        double[] logarithms = new double[works.size()];
        for (Algorithm algorithm : algorithms) {
            Flint flint = Flint.compile(algorithm, driver);
            List<Object> row = new ArrayList<>(List.of(algorithm.name()));
            for (int i = 0; i < works.size(); i++) {
                Times times = measurement.of(algorithm, flint, works.get(i));
                row.addAll(List.of(times.ours(), times.flint(), times.ratio()));
                logarithms[i] += Math.log(times.ratio());
            }
            Table.row(row.toArray());
        }
        List<Object> means = new ArrayList<>(List.of("geometric mean"));
        for (double sum : logarithms) {
            means.addAll(List.of("", "", Math.exp(sum / algorithms.size())));
        }
        Table.row(means.toArray());
    }
}
