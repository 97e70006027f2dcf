package org.meadowbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meadowbench.workbench.internal.experiment.results.Folder;

class KilledExperimentTest {
    @TempDir
    Path folder;

    @BeforeEach
    void write() throws IOException {
        Files.writeString(folder.resolve("e.yaml"), """
                version: 1
                draw-threads: false
                steps: [{command: run, programs: {text: x/y}, in: Z/101, inputs: exhaustive}]
                """);
    }

    @Test
    void aRunKilledTwiceEndsAsAnUnbrokenOne() throws Exception {
        for (long bytes : List.of(100_000L, 1_500_000L)) {
            Process run = Spawned.start(folder, "experiment", "e.yaml", "--out", "killed");
            try {
                Path journal = folder.resolve("killed/results.jsonl");
                while (run.isAlive() && (!Files.exists(journal) || Files.size(journal) < bytes)) {
                    Thread.sleep(2);
                }
            } finally {
                run.destroyForcibly().waitFor();
            }
        }
        assertThat(Spawned.run(folder, "experiment", "e.yaml", "--out", "killed"))
                .isZero();
        assertThat(folder.resolve("log")).content().containsPattern("\\d{4} cells kept");
        assertThat(Spawned.run(folder, "experiment", "e.yaml", "--out", "whole", "--threads", "1"))
                .isZero();
        for (String name : List.of("results.jsonl", "results.csv", "report.html")) {
            assertThat(folder.resolve("killed").resolve(name))
                    .hasSameBinaryContentAs(folder.resolve("whole").resolve(name));
        }
    }

    @Test
    void anotherProcessIsTurnedAwayAlsoAfterAnotherThreadWas() throws Exception {
        try (Folder held = Folder.claim(folder.resolve("out"))) {
            assertThatThrownBy(() -> Folder.claim(folder.resolve("out"))).hasMessageContaining("another experiment");
            assertThat(Spawned.run(folder, "experiment", "e.yaml", "--out", "out"))
                    .isEqualTo(2);
            assertThat(folder.resolve("log")).content().contains("another experiment is running");
            assertThat(held.file(Folder.RESULTS)).doesNotExist();
        }
    }
}
