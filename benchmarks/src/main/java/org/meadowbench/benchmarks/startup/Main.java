package org.meadowbench.benchmarks.startup;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.meadowbench.benchmarks.Table;
import org.meadowbench.benchmarks.Timed;

/** {@code benchmarks/run startup}. */
public final class Main {
    private static final int RUNS = 21;
    private static final List<String> COMMANDS = List.of(
            "run examples/power.pga --input=2,10",
            "sweep examples/reciprocal.pga --in Z/101",
            "straighten examples/cramer2.mdw --json",
            "straighten examples/max.pga --json");

    private Main() {}

    public static void main(String[] unused) throws IOException, InterruptedException {
        Table.printHardware();
        String launcher = Timed.launcher();
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        double bare = Timed.median(RUNS, List.of(java, "-cp", "benchmarks/target/classes", Idle.class.getName()))
                .milliseconds();
        Table.start("Whole processes, the median of " + RUNS, "command", "milliseconds", "times a bare JVM");
        Table.row("a bare JVM", bare, 1);
        for (String command : COMMANDS) {
            List<String> words = Stream.concat(
                            Stream.of(launcher), Pattern.compile(" ").splitAsStream(command))
                    .toList();
            double time = Timed.median(RUNS, words).milliseconds();
            Table.row("`" + command + "`", time, time / bare);
        }
    }
}
