package org.meadowbench.plugins.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;
import org.meadowbench.meadow.MeadowProvider;

/** The installed command line against a real cluster. */
class SparkIT {
    private static final Path MEADOW =
            Path.of("../../cli/target/meadow/bin/meadow").toAbsolutePath();
    private static final String EXPERIMENT = """
            version: 1
            draw-threads: false
            plugins: ['%s', gated.jar]
            meadows:
              g7: {provider: gated, folder: '%s'}
            limits: {timeout: 600}
            runner:
              provider: spark
              master: %s
              pieces: 8
              conf: |
                spark.executor.memory=512m
                spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC
                spark.task.maxFailures=2
            steps:
              - {command: run, programs: {text: 1/x}, in: g7, inputs: 1..6}
              - {command: run, programs: {text: x/y}, in: GF(16), inputs: exhaustive}
              - {command: sweep, programs: {text: x*y/y + z}, against: other.term, in: Z/53}
              - {command: prove, claims: [x/x = 1, x*x >= 0]}
              - {command: straighten, programs: other.term}
            """;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path folder;

    @BeforeEach
    void writePluginAndProgram() throws IOException {
        Files.writeString(folder.resolve("other.term"), "x + z");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("gated.jar")))) {
            jar.putNextEntry(new JarEntry("META-INF/services/" + MeadowProvider.class.getName()));
            jar.write(GatedMeadow.class.getName().getBytes(StandardCharsets.UTF_8));
            for (Class<?> type : GatedMeadow.class.getNestMembers()) {
                String name = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(name));
                try (InputStream bytes = type.getResourceAsStream("/" + name)) {
                    bytes.transferTo(jar);
                }
            }
        }
    }

    @Test
    void aClusterThatLosesAWorkerMidwayGivesTheResultsOfOneProcess() throws Exception {
        try (LocalCluster cluster = new LocalCluster(folder)) {
            cluster.start();
            write(cluster.url());
            Process run = start("spark");
            try {
                LocalCluster.await(run, log("spark"), () -> signedIn().size() == 2);
                assertThat(signedIn())
                        .as("the killed executor was inside a cell")
                        .contains(cluster.killWorker() + ".pid");
                Files.createFile(folder.resolve("open"));
                assertEnds(run, "spark", 0);
            } finally {
                LocalCluster.kill(run);
            }
            assertThatOnlyThePoisonedCellFails();
        }
        assertEnds(start("local", "--runner", "in-process"), "local", 0);
        assertThat(log("local")).content().contains("266 cells (264 yes, 2 no)");
        for (String name : List.of("results.jsonl", "results.csv", "report.html")) {
            assertThat(folder.resolve("spark").resolve(name))
                    .hasSameTextualContentAs(folder.resolve("local").resolve(name));
        }
    }

    @Test
    void aMasterThatIsNotThereIsNamed() throws Exception {
        String url = "spark://127.0.0.1:" + LocalCluster.freePort();
        write(url);
        assertEnds(start("absent"), "absent", 2);
        assertThat(log("absent")).content().contains("no Spark master answers at " + url, "--runner in-process");
    }

    // On the same cluster, since starting one is most of the test's time.
    private void assertThatOnlyThePoisonedCellFails() throws IOException, InterruptedException {
        Path poison = Files.createFile(folder.resolve("poison"));
        List<String> lines = Files.readAllLines(folder.resolve("spark/results.jsonl"));
        Files.write(
                Files.createDirectory(folder.resolve("poisoned")).resolve("results.jsonl"),
                lines.stream().filter(line -> !line.contains("\"in\":\"g7\"")).toList());
        assertEnds(start("poisoned"), "poisoned", 4);
        assertThat(log("poisoned")).content().contains("6 cells (5 yes, 1 fault)", "--input=6: Spark gave up");
        Files.delete(poison);
    }

    private void write(String master) throws IOException {
        Files.writeString(folder.resolve("e.yaml"), EXPERIMENT.formatted(LocalCluster.PLUGIN, folder, master));
    }

    private Process start(String out, String... more) throws IOException {
        List<String> command = new ArrayList<>(List.of("sh", MEADOW.toString(), "experiment", "e.yaml", "--out", out));
        command.addAll(List.of(more));
        ProcessBuilder builder =
                LocalCluster.onLoopback(command, log(out), folder).directory(folder.toFile());
        builder.environment().put("MEADOW_CACHE", "");
        builder.environment().put("MEADOW_OPTS", "-XX:TieredStopAtLevel=1");
        return builder.start();
    }

    private void assertEnds(Process run, String out, int status) throws IOException, InterruptedException {
        try {
            assertThat(run.waitFor(5, TimeUnit.MINUTES)).as("it ends").isTrue();
            assertThat(run.exitValue()).as(Files.readString(log(out))).isEqualTo(status);
        } finally {
            LocalCluster.kill(run);
        }
    }

    private Path log(String out) {
        return folder.resolve(out + ".log");
    }

    private List<String> signedIn() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".pid"))
                    .toList();
        }
    }
}
