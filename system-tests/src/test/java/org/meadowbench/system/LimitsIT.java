package org.meadowbench.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each default limit from both sides, in one gibibyte of heap. */
class LimitsIT {
    private static final Path HOME = Build.unpack(Build.scratch("limits"));

    @Test
    void fileSize(@TempDir Path folder) throws IOException {
        String program = "a0.set:1; y.cp(a0); !";
        String largest = program + " ".repeat((64 << 20) - program.length());
        assertThat(meadow("run", Files.writeString(folder.resolve("at.pga"), largest))
                        .succeeded())
                .isEqualTo("1\n");
        refused(2, "--max-file-bytes", "run", Files.writeString(folder.resolve("past.pga"), largest + " "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pga | | ( | ! | ) | 0",
                "term | | -( | 7 | ) | 7",
                "mdw | input; | if (1 == 1) { | return 7; | } | 7"
            })
    void nesting(
            String notation,
            @Nullable String head,
            String open,
            String core,
            String close,
            String value,
            @TempDir Path folder)
            throws IOException {
        Path file = folder.resolve("deep." + notation);
        String start = Objects.requireNonNullElse(head, "");
        Files.writeString(file, start + open.repeat(10_000) + core + close.repeat(10_000));
        assertThat(meadow("run", file).succeeded()).isEqualTo(value + "\n");
        Files.writeString(file, start + open.repeat(10_001) + core + close.repeat(10_001));
        refused(2, "--max-nesting", "run", file);
    }

    @Test
    void instructions() {
        assertThat(meadow("run", "-e", "a1.set:1; (a0.set:a(a1))^9999997; y.cp(a0); !")
                        .succeeded())
                .isEqualTo("9999997\n");
        refused(2, "--max-instructions", "run", "-e", "a1.set:1; (a0.set:a(a1))^9999998; y.cp(a0); !");
    }

    @Test
    void steps() {
        String countdown = "a0.cp(x0); a1.set:1; (+a0.test:0; !; a0.set:a(a1))^w";
        assertThat(meadow("run", "-e", countdown, "--input=-49999998", "--json").succeeded())
                .contains("\"steps\":99999999");
        refused(3, "--max-steps", "run", "-e", countdown, "--input=-49999999");
    }

    @Test
    void bits() {
        assertThat(meadow("run", "-e", "2^1048570*x", "--input=0").succeeded()).isEqualTo("0\n");
        refused(3, "--max-bits", "run", "-e", "2^1048577*x", "--input=1");
    }

    @Test
    void output(@TempDir Path folder) {
        Path file = folder.resolve("out.pga");
        meadow("canon", "-e", "(a)^10000000", "-o", file).succeeded();
        assertThat(file.toFile().length()).isGreaterThan(20_000_000L);
        refused(3, "--max-output", "canon", "-e", "(a)^10000001", "--max-instructions", "20000000");
    }

    private static void refused(int status, String flag, Object... arguments) {
        Outcome outcome = meadow(arguments);
        assertThat(outcome.err()).contains(flag).doesNotContain("\tat ").hasSizeLessThan(2_000);
        assertThat(outcome.status()).isEqualTo(status);
    }

    private static Outcome meadow(Object... arguments) {
        return Outcome.of(
                HOME,
                Stream.concat(Stream.of("env", "MEADOW_OPTS=-Xmx1g", "bin/meadow"), Stream.of(arguments))
                        .toArray());
    }
}
