package org.meadowbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.workbench.internal.tasks.Commands;

class CommandsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "run examples/power.pga --input=2,10 | 0 | 1024",
                "run examples/power.pga --input x1=3,x0=-1/2 | 0 | -1/8",
                "run examples/max.pga --input -3,-2 | 0 | -2",
                "run -e '1/x' --input=0 | 0 | 0",
                "run -e 'input p; return p + 1;' --in GF(4) --input=g | 0 | g+1",
                "run -e '#0' | 1 | deadlock",
                "run -e '(a0.set:1)^w' | 1 | diverges",
                "run examples/power.pga --input=1,-1 --max-steps 100 | 3 | unknown",
                "canon -e '#2;a;(#5;b;+c)^w' | 0 | #4; a; (#2; b; +c)^w",
                "canon -e '#2;a;(#5;b;+c)^w' --form first | 0 | #2; a; (#5; b; +c)^w",
                "equiv -e (a)^w -e (+a)^w --level behaviour | 0 | equivalent",
                "equiv examples/max.pga examples/max.term | 0 | equivalent over ordered",
                "prove -x*x/x = -x | 0 | holds over fields",
                "prove x*x >= 0 | 0 | holds over ordered",
                "prove 1 + 1 = 0 --over char2 | 0 | holds over char2"
            })
    void answersWithItsStatus(String line, int status, String out) {
        Ran ran = Ran.line(line);
        assertThat(ran.out().strip()).as(ran.err()).isEqualTo(out);
        assertThat(ran.status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "straiten examples/max.pga | Did you mean 'straighten'?",
                "run examples/max.pga --inptu=1,2 | Did you mean '--input'?",
                "run examples/max.pga --in signedQ | Did you mean 'signed-Q'?",
                "run examples/max.pga --input=1 | 2 inputs",
                "run examples/max.pga --input=1,two | --input:1:3",
                "run -e x --input=1,5 | 1.5",
                "run -e x --input=y=1 | no input is named 'y'",
                "run no-such.pga | no-such.pga: no such file",
                "total | needs a program",
                "total examples/max.pga --over fields | --over ordered",
                "total examples/max.pga --timeout soon | number of seconds",
                "total examples/max.pga --result X3 | means nothing",
                "straighten examples/reciprocal.pga --over meadows | not offered",
                "straighten examples/max.pga --registers few | whole number or 'any'",
                "straighten examples/max.pga --to jav | Did you mean 'java'?",
                "equiv examples/max.pga | needs two programs",
                "prove x = x --in Z/7 | --over",
                "thread examples/max.pga --depth | needs a value"
            })
    void badUsageGetsItsCause(String line, String message) {
        Ran ran = Ran.line(line);
        assertThat(ran.err()).contains(message);
        assertThat(ran.out()).isEmpty();
        assertThat(ran.status()).isEqualTo(2);
    }

    @Test
    void theStraightenedProgramRunsAsItsSourceDoes() {
        String program = Ran.line("straighten examples/algorithms/median3.mdw").out();
        assertThat(program).doesNotContain("test:0").doesNotContain("#");
        assertThat(Ran.reading(program, false, "run", "-", "--input=3,1,2", "--input=5,5,-1", "--input=0,9,1/2")
                        .lines())
                .containsExactly("2", "5", "1/2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"term", "normalize --form smf", "normalize --form quotients"})
    void aPrintedTermKeepsItsInputsInPlace(String command) {
        String term = Ran.line(command + " -e 'input q, p; if (q == 0) { return p; } return p/q - q;'")
                .out();
        assertThat(Ran.of("run", "-e", term, "--notation", "term", "--input=2,6", "--input=0,6")
                        .lines())
                .containsExactly("1", "6");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "total examples/doubling.pga",
                "straighten examples/one-bad-prime.mdw",
                "total examples/inverse-law.pga --over meadows",
                "total -e 'a0.cp(x20000); +a0.test:0; !'",
                "prove x^2 + x + 1 != 0",
                "prove x*x != 2 --over ordered",
                "laws Z/6"
            })
    void theShownCommandReplaysAWitness(String line) {
        Ran ran = Ran.line(line);
        assertThat(ran.status()).as(ran.err()).isEqualTo(1);
        assertThat(ran.replays())
                .isNotEmpty()
                .allSatisfy(
                        replay -> assertThat(replay.status()).as(replay.err()).isEqualTo(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "equiv examples/max.pga examples/max-as-printed.pga",
                "equiv -e 'input b, a; return a;' -e 'input a, b, c; return b + c;'",
                "equiv -e 'a + c' -e 'b + c'"
            })
    void theTwoReplaysOfADifferenceDiffer(String line) {
        List<Ran> replays = Ran.line(line).replays();
        assertThat(replays)
                .hasSize(2)
                .allSatisfy(
                        replay -> assertThat(replay.status()).as(replay.err()).isZero());
        assertThat(replays.get(0).out()).isNotEqualTo(replays.get(1).out());
    }

    @Test
    void aBadQuestionCostsTheOthersNothing() {
        Ran ran = Ran.line("total examples/reciprocal.pga missing.pga examples/doubling.pga --json");
        assertThat(ran.lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("\"verdict\":\"total\""),
                        second -> assertThat(second).contains("\"error\":"),
                        third -> assertThat(third)
                                .contains("\"witness\":{\"meadow\":\"Z/2\",\"inputs\":{\"x0\":\"1\"}}"));
        assertThat(ran.status()).isEqualTo(2);
    }

    @Test
    void eachLineOfAClaimFileGetsAnAnswer(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("claims.txt"),
                "// two laws\r\nx·x⁻¹·x = x\r\n\r\n2x = x\r\nx/x = 1\r\n",
                StandardCharsets.UTF_16);
        Ran ran = Ran.of("prove", "--file", file, "--json");
        assertThat(ran.lines())
                .satisfiesExactly(
                        first -> assertThat(first).contains("holds"),
                        second -> assertThat(second).contains("claims.txt:4:2"),
                        third -> assertThat(third).contains("fails"));
    }

    @Test
    void aFailedCommandLeavesItsOutputFileAsItWas(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out.pga"), "earlier");
        assertThat(Ran.of("straighten", "examples/doubling.pga", "-o", file).status())
                .isEqualTo(1);
        assertThat(file).hasContent("earlier");
        assertThat(Ran.of("straighten", "examples/reciprocal.pga", "-o", file).out())
                .isEmpty();
        assertThat(Files.readString(file)).endsWith("!\n");
        assertThat(folder.toFile().list()).containsExactly("out.pga");
    }

    @Test
    void aTraceShowsEachStepBeforeTheValue() {
        assertThat(Ran.line("run -e 'a0.cp(x0); -a0.test:0; y.cp(a0); !' --input=5 --trace")
                        .out())
                .isEqualToNormalizingWhitespace("1 a0.cp(x0) a0 = 5 2 a0.test:0 replies false 3 y.cp(a0) y = 5 5");
    }

    @Test
    void colourIsOnlyForATerminal() {
        assertThat(Ran.of("prove", "x = 1").out()).doesNotContain("\033");
        assertThat(Ran.reading("", true, "prove", "x = 1", "--json").out()).doesNotContain("\033");
    }

    @TestFactory
    Stream<DynamicTest> theExamplesInEachCommandsHelpWork() {
        return Commands.ALL.stream()
                .flatMap(command -> command.examples().stream().map(example -> {
                    String line = command.name() + " " + example;
                    return DynamicTest.dynamicTest(line, () -> {
                        assertThat(Ran.of("help", command.name()).out()).containsIgnoringWhitespaces("meadow " + line);
                        Ran ran = Ran.line(line);
                        assertThat(ran.status()).as(ran.err()).isIn(0, 1);
                        assertThat(ran.out()).isNotEmpty();
                    });
                }));
    }

    @Test
    void completionKnowsCommandsAndTheirOptions() {
        assertThat(Ran.of("completion").out()).contains("straighten", "--registers", "inversions");
    }
}
