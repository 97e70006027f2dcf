package org.meadowbench.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A process that ran to its end with status 0. */
public record Timed(String output, double milliseconds) {
    private static final Path CHECKOUT = Path.of("cli", "target", "meadow");

    public static Timed run(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " ended with status " + process.exitValue());
        }
        return new Timed(output.strip(), (System.nanoTime() - start) / 1e6);
    }

    /** The run with the median time. */
    public static Timed median(int runs, List<String> command) throws IOException, InterruptedException {
        List<Timed> all = new ArrayList<>();
        while (all.size() < runs) {
            all.add(run(command));
        }
        all.sort(Comparator.comparingDouble(Timed::milliseconds));
        return all.get(runs / 2);
    }

    /** The launcher as it is installed, built and with its class-data archive made. */
    public static String launcher() throws IOException, InterruptedException {
        run(List.of("./meadow", "--version"));
        String launcher = CHECKOUT.resolve("bin").resolve("meadow").toString();
        run(List.of(launcher, "--version"));
        return launcher;
    }
}
