package org.meadowbench.benchmarks.claims;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.meadowbench.benchmarks.Timed;

/** A program that is given a script as a file. Its time is that of the process, less that of an empty script. */
final class Peer {
    private static final int EMPTY_RUNS = 7;
    // Below this the difference of two processes is noise.
    private static final double LEAST_MILLISECONDS = 1;

    private final List<String> command;
    private final double startUp;

    Peer(List<String> command, String emptyScript) throws IOException, InterruptedException {
        this.command = command;
        double[] times = new double[EMPTY_RUNS];
        for (int i = 0; i < times.length; i++) {
            times[i] = process(emptyScript, Duration.ofMinutes(1)).orElseThrow().milliseconds();
        }
        Arrays.sort(times);
        this.startUp = times[times.length / 2];
    }

    /** Empty where the time ran out. */
    Optional<Timed> run(String script, Duration limit) throws IOException, InterruptedException {
        return process(script, limit)
                .map(timed -> new Timed(timed.output(), Math.max(LEAST_MILLISECONDS, timed.milliseconds() - startUp)));
    }

    private Optional<Timed> process(String script, Duration limit) throws IOException, InterruptedException {
        Path input = Files.writeString(Files.createTempFile("meadowbench", ".in"), script);
        Path output = Files.createTempFile("meadowbench", ".out");
        long start = System.nanoTime();
        try {
            Process process = new ProcessBuilder(command)
                    .redirectInput(input.toFile())
                    .redirectOutput(output.toFile())
                    .redirectErrorStream(true)
                    .start();
            boolean ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
            double milliseconds = (System.nanoTime() - start) / 1e6;
            process.destroyForcibly().waitFor();
            return ended ? Optional.of(new Timed(Files.readString(output).strip(), milliseconds)) : Optional.empty();
        } finally {
            Files.delete(input);
            Files.delete(output);
        }
    }
}
