package org.meadowbench.benchmarks;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a JMH benchmark in a new JVM with the launcher's collector, and the options in {@code MEADOW_OPTS}. */
public final class Jmh {
    private static final TimeValue ITERATION = TimeValue.milliseconds(300);

    private Jmh() {}

    public static ChainedOptionsBuilder options(Class<?> benchmark, Map<String, String> parameters) {
        String given = Objects.requireNonNullElse(System.getenv("MEADOW_OPTS"), "");
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName()))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .warmupIterations(4)
                .warmupTime(ITERATION)
                .measurementIterations(3)
                .measurementTime(ITERATION)
                .forks(1)
                .jvmArgs(("-XX:+UseSerialGC " + given).strip().split("\\s+", -1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        return options;
    }

    public static RunResult run(ChainedOptionsBuilder options) {
        try {
            return new Runner(options.build()).runSingle();
        } catch (RunnerException e) {
            throw new IllegalStateException("the benchmark failed", e);
        }
    }

    /** Nanoseconds a call in the best iteration, as the programs in C report their best round. */
    public static double nanoseconds(Class<?> benchmark, Map<String, String> parameters) {
        return run(options(benchmark, parameters))
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }
}
