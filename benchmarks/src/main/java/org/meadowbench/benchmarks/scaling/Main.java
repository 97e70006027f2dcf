package org.meadowbench.benchmarks.scaling;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meadowbench.benchmarks.Jmh;
import org.meadowbench.benchmarks.Table;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.options.TimeValue;

/** {@code benchmarks/run scaling [COMMAND...]}. */
public final class Main {
    private static final List<String> COMMANDS = List.of("parse", "canon", "thread", "run", "straighten");

    private Main() {}

    public static void main(String[] commands) throws IOException {
        Table.printHardware();
        Table.start(
                "A chain of branches in a warm JVM: milliseconds, and megabytes allocated",
                "command",
                "time at 100,000",
                "at 1,000,000",
                "ratio",
                "memory at 100,000",
                "at 1,000,000",
                "ratio");
        for (String command : commands.length == 0 ? COMMANDS : List.of(commands)) {
            RunResult small = measure(command, 100_000, 6);
            RunResult large = measure(command, 1_000_000, 2);
            Table.row(
                    command,
                    milliseconds(small),
                    milliseconds(large),
                    milliseconds(large) / milliseconds(small),
                    megabytes(small),
                    megabytes(large),
                    megabytes(large) / megabytes(small));
        }
    }

    private static RunResult measure(String command, int instructions, int warmUps) {
        return Jmh.run(Jmh.options(
                        ChainBenchmark.class,
                        Map.of("command", command, "instructions", Integer.toString(instructions)))
                .warmupIterations(warmUps)
                // Long enough that the large job meets its share of full collections.
                .measurementTime(TimeValue.seconds(4))
                .addProfiler(GCProfiler.class));
    }

    private static double milliseconds(RunResult result) {
        return result.getPrimaryResult().getScore() / 1e6;
    }

    // The most, since threads that end with the last iteration take their count with them.
    private static double megabytes(RunResult result) {
        return Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getStatistics()
                        .getMax()
                / 1e6;
    }
}
