package org.meadowbench.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.containers.Container;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.utility.MountableFile;

/** The template plugin, built on its own, dropped into the unpacked archive, and used by an experiment. */
class PluginIT {
    private static final String EXPERIMENT = """
            version: 1
            meadows:
              bits3: {provider: bits, width: 3}
            steps:
              - command: run
                programs: {text: x + y + x*y}
                in: bits3
                input: [100, 010]
                expect: {value: 110}
              - command: total
                programs: examples/inverse-law.pga
                over: bits3
                expect: {verdict: partial}
              - command: straighten
                programs: examples/max.pga
                expect: {verdict: total}
            """;
    private static final Path HOME = Build.unpack(Build.scratch("plugin"));

    @BeforeAll
    static void install() throws IOException {
        Path project = Build.copy("plugins/template", Build.scratch("template"));
        Build.maven(project, "package");
        assertThat(project.resolve("target/surefire-reports/com.example.BitVectorsTest.txt"))
                .content()
                .containsPattern("Tests run: [1-9]");
        Files.copy(project.resolve("target/bits-plugin.jar"), HOME.resolve("plugins/bits-plugin.jar"));
        Files.writeString(HOME.resolve("scenario.yaml"), EXPERIMENT);
    }

    @Test
    void onThisMachine(@TempDir Path folder) throws IOException {
        Outcome.of(folder, HOME.resolve("bin/meadow"), "experiment", HOME.resolve("scenario.yaml"), "--out", "out")
                .succeeded();
        assertResults(Files.readString(folder.resolve("out/results.jsonl")));
        assertThat(folder.resolve("out/report.html")).content().contains("bits3");
    }

    @Test
    void theShippedExampleFindsIt(@TempDir Path folder) {
        Outcome.of(HOME, "bin/meadow", "experiment", "examples/experiments/plugin.yaml", "--out", folder)
                .succeeded();
        assertThat(folder.resolve("results.csv")).content().contains("bits3");
    }

    @Test
    void inAContainerWithOnlyAJavaRuntime(@TempDir Path folder) throws IOException, InterruptedException {
        requireDocker();
        try (RuntimeImage image = new RuntimeImage(folder);
                GenericContainer<?> container = new GenericContainer<>(image.name())) {
            container
                    .withImagePullPolicy(name -> false)
                    .withNetworkMode("none")
                    .withEnv("JAVA_HOME", "/opt/java")
                    .withCopyFileToContainer(MountableFile.forHostPath(HOME), "/opt/meadowbench")
                    .withCreateContainerCmdModifier(
                            command -> command.withTty(true).withStdinOpen(true))
                    .withCommand("/bin/sh")
                    .start();
            Container.ExecResult result = container.execInContainer(
                    "/opt/meadowbench/bin/meadow", "experiment", "/opt/meadowbench/scenario.yaml", "--out", "/tmp/out");
            new Outcome(result.getExitCode(), result.getStdout(), result.getStderr()).succeeded();
            assertResults(container.copyFileFromContainer(
                    "/tmp/out/results.jsonl", stream -> new String(stream.readAllBytes(), StandardCharsets.UTF_8)));
        }
    }

    private static void assertResults(String results) {
        assertThat(results).contains("\"value\":\"110\"", "\"meadow\":\"bits3\"", "\"theory\":\"ordered\"");
    }

    private static void requireDocker() {
        if (!DockerClientFactory.instance().isDockerAvailable()) {
            assertThat(Boolean.getBoolean("meadow.requireAll"))
                    .as("Docker is missing, and every test is required")
                    .isFalse();
            String message = "Skipping the container test: no Docker engine is running.";
            System.err.println(message);
            Assumptions.abort(message);
        }
    }
}
