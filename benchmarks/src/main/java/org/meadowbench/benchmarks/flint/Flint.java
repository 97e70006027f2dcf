package org.meadowbench.benchmarks.flint;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.meadowbench.benchmarks.Algorithm;
import org.meadowbench.benchmarks.Range;
import org.meadowbench.benchmarks.Timed;
import org.meadowbench.meadow.rational.Rational;

/** One algorithm compiled with one of the C drivers. */
public record Flint(Path binary) {
    /** Results are summed modulo this, to show that both sides computed the same. */
    public static final int CHECKSUM_MODULUS = 1_000_003;

    /** What a driver prints. */
    public record Result(long checksum, double nanoseconds) {
        public static Result of(Timed run) {
            String[] words = run.output().split(" ", -1);
            return new Result(Long.parseLong(words[0]), Double.parseDouble(words[1]));
        }

        public void requireChecksum(long ours) {
            if (ours != checksum) {
                throw new IllegalStateException("FLINT has " + checksum + " where Meadowbench has " + ours);
            }
        }
    }

    /** The driver is {@code sweep} or {@code table}. Needs gcc and Debian's {@code libflint-dev}. */
    public static Flint compile(Algorithm algorithm, String driver) throws IOException, InterruptedException {
        Path source = algorithm.folder().resolve(driver + ".c");
        try (InputStream text = Objects.requireNonNull(Flint.class.getResourceAsStream(driver + ".c"))) {
            Files.copy(text, source, StandardCopyOption.REPLACE_EXISTING);
        }
        Files.writeString(algorithm.folder().resolve("program.h"), ProgramHeader.of(algorithm.load()));
        Path binary = algorithm.folder().resolve(driver);
        Timed.run(List.of(
                "gcc",
                "-O3",
                "-march=native",
                "-DCHECKSUM_MODULUS=" + CHECKSUM_MODULUS,
                "-o",
                binary.toString(),
                source.toString(),
                "-lflint",
                "-lgmp"));
        return new Flint(binary);
    }

    public List<String> sweep(Range range, int rounds) {
        return Stream.concat(Stream.of(binary, range.modulus(), range.count(), rounds), range.digits().stream())
                .map(Object::toString)
                .toList();
    }

    public List<String> table(List<List<Rational>> rows) {
        return Stream.concat(Stream.of(binary, rows.size()), rows.stream().flatMap(List::stream))
                .map(Object::toString)
                .toList();
    }
}
