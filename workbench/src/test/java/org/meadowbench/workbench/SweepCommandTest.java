package org.meadowbench.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.workbench.internal.tasks.SweepReport;

class SweepCommandTest {
    private final Workbench workbench = Workbench.create();

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        workbench.close();
    }

    @Test
    void countsEachOutcomeAndShowsTheFirstThatIsNoResult() {
        Answer answer =
                workbench.ask(sweep("input x; while (x == 2) { x = x; } if (x != 4) { return x*(x - 1); }", "Z/7"));
        assertThat(answer.status()).isEqualTo(Status.NO);
        assertThat(answer.text())
                .startsWith(
                        "7 points of Z/7: 5 terminated (2 with result 0), 1 deadlock, 1 diverges\nfirst in Z/7 at x = 2: diverges");
    }

    @Test
    void replaysAMismatchOnEachProgramsOwnInputs() throws IOException {
        Path other = Files.writeString(folder.resolve("other.pga"), "a0.cp(x1); y.cp(a0); !");
        Answer answer = workbench.ask(sweep("input p, q; return q^2;", "GF(4)").with("against", other.toString()));
        assertThat(answer.field("mismatches")).contains("8");
        assertThat(answer.fields())
                .containsEntry("witness", Map.of("meadow", "GF(4)", "inputs", Map.of("p", "0", "q", "g")));
        assertThat(answer.text()).contains(": g+1 against g").endsWith("--in 'GF(4)' --input=0,g");
    }

    @Test
    void partsAddUpToTheWholeEvenWhenSomeAreEmpty() {
        List<Answer> parts = IntStream.rangeClosed(1, 11)
                .mapToObj(part -> workbench.ask(sweep("x*y", "Z/3").with("part", part + "/11")))
                .toList();
        assertThat(SweepReport.merge(parts)).isEqualTo(workbench.ask(sweep("x*y", "Z/3")));
    }

    @Test
    void tooManyPointsAreUnknownAtOnce() {
        Answer answer = workbench.ask(sweep("x*y*z", "Z/2^31-1"));
        assertThat(answer.status()).isEqualTo(Status.UNKNOWN);
        assertThat(answer.field("reason").orElseThrow()).contains("--part");
    }

    @ParameterizedTest
    @CsvSource({
        "x, Q, 1/1, infinite",
        "sign(x), Z/5, 1/1, no operation sign",
        "x, Z/5, 3/2, K from 1 to N",
        "x, Z/2^127-1, 1/1, 2^63"
    })
    void saysWhyItCannotSweep(String program, String meadow, String part, String cause) {
        Answer answer = workbench.ask(sweep(program, meadow).with("part", part));
        assertThat(answer.status()).isEqualTo(Status.BAD_INPUT);
        assertThat(answer.field("error").orElseThrow()).contains(cause);
    }

    private static Question sweep(String program, String meadow) {
        return Question.of("sweep").text(program).with("in", meadow);
    }
}
