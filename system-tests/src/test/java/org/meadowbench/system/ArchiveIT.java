package org.meadowbench.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The unpacked archive, as a whole process. */
class ArchiveIT {
    private static final Path HOME = Build.unpack(Build.scratch("a folder with spaces"));
    private static final Path MEADOW = HOME.resolve("bin/meadow");

    @Test
    void runsFromAnywhereThroughAChainOfLinks(@TempDir Path folder) throws IOException {
        Files.createSymbolicLink(folder.resolve("first link"), MEADOW);
        Path link = Files.createSymbolicLink(folder.resolve("m"), Path.of("first link"));
        Files.writeString(folder.resolve("my program.term"), "x·x⁻¹ + 2");
        assertThat(Outcome.of(folder, link, "run", "my program.term", "--input=0")
                        .succeeded())
                .isEqualTo("2\n");
    }

    @Test
    void hasAWindowsScriptAndNoSpark() throws IOException {
        assertThat(Files.readString(HOME.resolve("bin/meadow.cmd")))
                .contains("meadowbench.jar")
                .contains("\r\n");
        assertThat(HOME.resolve("lib")).isDirectoryNotContaining("glob:**/*spark*");
    }

    @Test
    void aClosedPipeEndsQuietly() {
        Outcome outcome =
                Outcome.of(HOME, "sh", "-c", "bin/meadow run -e 'a1.set:1; (a0.set:a(a1))^w' --trace | head -n 1");
        assertThat(outcome.out()).contains("a1 = 1");
        assertThat(outcome.err()).isEmpty();
    }

    @Test
    void aPlainRunLoadsNoLargeLibrary() {
        String loaded = Outcome.of(
                        HOME, "sh", "-c", "MEADOW_OPTS=-Xlog:class+load bin/meadow run examples/power.pga --input=2,10")
                .succeeded();
        assertThat(loaded)
                .contains("1024", "org.meadowbench.cli.Main")
                .doesNotContain("com.microsoft.z3", "com.fasterxml", "cc.redberry", "org.eclipse", "org.jline");
    }
}
