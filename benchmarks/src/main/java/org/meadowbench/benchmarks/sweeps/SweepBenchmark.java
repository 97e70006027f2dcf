package org.meadowbench.benchmarks.sweeps;

import java.math.BigInteger;
import java.util.function.Supplier;
import org.meadowbench.benchmarks.Algorithm;
import org.meadowbench.benchmarks.Range;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.sweep.Sweep;
import org.meadowbench.pga.machine.sweep.Tally;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One range of a sweep. */
@State(Scope.Benchmark)
public class SweepBenchmark {
    @Param("aitken")
    public String algorithm = "";

    @Param("4093")
    public String modulus = "";

    @Param("1")
    public int threads;

    @Param("1000000")
    public long points;

    private Supplier<Tally> sweep = () -> Tally.NONE;

    @Setup
    public void prepare() {
        Executable program = new Algorithm(algorithm).load();
        Context context = Context.standard();
        Sweep<?> whole = Sweep.of(program, Meadows.named("Z/" + modulus, context), context.budget());
        Range range = Range.of(program, modulus, points);
        BigInteger first = range.first();
        long count = range.count();
        sweep = () -> whole.run(first, count, threads, Budget.start(Limits.defaults()), done -> {});
    }

    @Benchmark
    public Tally sweep() {
        return sweep.get();
    }
}
