package org.meadowbench.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The claims under {@code examples/claims} get the verdicts that they are labelled with. */
class ExampleClaimsTest {
    private static final Pattern LINE = Pattern.compile("(.+) // (holds|fails): (.*)");

    @ParameterizedTest
    @CsvSource({"library, 148", "hard, 28", "further, 28"})
    void eachGetsItsVerdict(String folder, int count) throws IOException {
        int found = 0;
        try (Stream<Path> files = Files.list(Path.of("../../examples/claims", folder))) {
            for (Path file : files.toList()) {
                for (Matcher line : Files.readAllLines(file).stream()
                        .map(LINE::matcher)
                        .filter(Matcher::matches)
                        .toList()) {
                    found++;
                    check(file.getFileName().toString().replace(".claims", ""), line);
                }
            }
        }
        assertThat(found).isEqualTo(count);
    }

    private static void check(String theory, Matcher line) {
        Proof proof = Questions.prove(theory, line.group(1));
        assertThat(proof.verdict().name()).as(line.group(3)).isEqualToIgnoringCase(line.group(2));
        assertThat(proof.witness().isPresent()).isEqualTo(proof.verdict() == Proof.Verdict.FAILS);
    }
}
