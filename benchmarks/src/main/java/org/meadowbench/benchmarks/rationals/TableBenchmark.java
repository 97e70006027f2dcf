package org.meadowbench.benchmarks.rationals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.meadowbench.benchmarks.Algorithm;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.rational.Rational;
import org.meadowbench.meadow.rational.Rationals;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Run;
import org.meadowbench.pga.machine.sweep.Batch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** An algorithm on seeded rows of fractions, as {@code run --inputs} runs them once they are read. */
@State(Scope.Benchmark)
public class TableBenchmark {
    @Param("aitken")
    public String algorithm = "";

    @Param("2")
    public int digits;

    private Supplier<List<Run<Rational>>> runs = List::of;

    /** Numerators and denominators have at most so many digits. */
    static List<List<Rational>> rows(Executable program, int digits) {
        Random random = new Random(1);
        BigInteger bound = BigInteger.TEN.pow(digits).subtract(BigInteger.ONE);
        Supplier<BigInteger> natural = () ->
                new BigInteger(bound.bitLength() + Long.SIZE, random).mod(bound).add(BigInteger.ONE);
        Supplier<Rational> fraction = () ->
                Rational.of(random.nextBoolean() ? natural.get() : natural.get().negate(), natural.get());
        return Stream.generate(() ->
                        Stream.generate(fraction).limit(program.inputs().size()).toList())
                .limit(Math.min(Batch.ROWS, 8_000 / digits))
                .toList();
    }

    @Setup
    public void prepare() {
        Executable program = new Algorithm(algorithm).load();
        List<List<Rational>> rows = rows(program, digits);
        Batch<Rational> batch = new Batch<>(program.in(new Rationals()));
        runs = () -> batch.run(rows, Budget.start(Limits.defaults()));
    }

    @Benchmark
    public List<Run<Rational>> run() {
        return runs.get();
    }
}
