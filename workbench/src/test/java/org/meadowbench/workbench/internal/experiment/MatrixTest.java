package org.meadowbench.workbench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;

class MatrixTest {
    private Lab lab;

    @BeforeEach
    void open(@TempDir Path folder) {
        lab = new Lab(folder)
                .write("sum.term", "p + q")
                .write("more/twice.term", "2*x")
                .write("more/deep/cube.term", "x^3");
    }

    @Test
    void programsThenOptionsThenInputsAreMultiplied() {
        lab.run("""
                meadows: {f7: {provider: modular, modulus: 7}}
                steps:
                  - {command: run, programs: 'more/**/*.term', in: [Q, f7], inputs: [2, 5]}
                """);
        assertThat(lab.values()).containsExactly("8", "125", "1", "6", "4", "10", "4", "3");
        assertThat(lab.column("/subjects/0")).startsWith("more/deep/cube.term").endsWith("more/twice.term");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            input: [2, 10]                             | 12
            input: {q: 1, p: 0.5}                      | 3/2
            inputs: [[1, 2], '3,4']                    | 3 7
            inputs: -1..0                              | -2 -1 -1 0
            inputs: {range: [0..0.5 by 1/4, 10..10]}   | 10 41/4 21/2
            inputs: [[7, 7], {csv: rows.csv}]          | 14 7/2 30
            inputs: rows.csv                           | 7/2 30
            inputs: exhaustive, in: Z/2                | 0 1 1 0
            """)
    void inputsComeFromAnySource(String inputs, String values) {
        lab.write("rows.csv", "Measurements\nQ;P\n1,5;2\n\n10;20\n");
        Answer answer = lab.run("steps: [{command: run, programs: sum.term, " + inputs + "}]");
        assertThat(answer.status()).as(answer.notes().toString()).isEqualTo(Status.YES);
        assertThat(lab.values()).containsExactly(values.split(" "));
    }

    @Test
    void randomInputsDependOnlyOnTheSeed() {
        String step = "steps: [{command: run, programs: sum.term, inputs: {random: %d}}]\nseed: %d";
        lab.run(step.formatted(20, 1));
        List<String> first = lab.column("/options/input");
        lab.run(step.formatted(30, 1));
        assertThat(lab.column("/options/input")).hasSize(30).startsWith(first.toArray(String[]::new));
        lab.run(step.formatted(20, 2));
        assertThat(lab.column("/options/input")).hasSize(20).isNotEqualTo(first);
    }

    @Test
    void generatedInputsReachAProgramThatSkipsAPosition() {
        lab.run("steps: [{command: run, programs: {text: 'a0.cp(x1000000); y.cp(a0); !'}, inputs: 4..5}]");
        assertThat(lab.values()).containsExactly("4", "5");
    }

    @Test
    void numbersAreReadAsTyped() {
        lab.run("""
                meadows: {big: {provider: modular, modulus: 1000000000000000000000000000000000000003}}
                steps:
                  - {command: run, programs: sum.term, inputs: [[0.1, 0.2], [010, 0]]}
                  - {command: run, programs: sum.term, in: big, input: [-1, 0]}
                """);
        assertThat(lab.values()).containsExactly("3/10", "10", "1000000000000000000000000000000000000002");
    }

    @Test
    void everyKindOfSubjectMakesCells() {
        lab.write("laws.claims", "// two\nx/x = 1\n\nx*x/x = x\n").run("""
                programs:
                  doubled: {text: x + x, notation: term}
                steps:
                  - {command: prove, claims: [{file: laws.claims}, 'x != 0, y != 0 => x*y != 0']}
                  - {command: equiv, programs: doubled, against: [more/twice.term, more/deep/cube.term]}
                  - {command: laws, meadows: [Z/5, Z/6]}
                  - {command: sweep, programs: more/twice.term, against: [doubled, {text: x}], in: Z/5}
                """);
        assertThat(lab.column("/answers/0/status"))
                .containsExactly("no", "yes", "yes", "yes", "no", "yes", "no", "yes", "no");
    }

    @Test
    void casesAddToTheirStepAndAreComparedSideBySide() {
        Answer answer = lab.run("""
                steps:
                  - command: run
                    programs: [more/twice.term, more/deep/cube.term]
                    input: 3
                    compare: value
                    cases: [{name: exact}, {in: Z/5}]
                """);
        assertThat(answer.text()).contains("""
                | value               | exact | Z/5 |
                | ------------------- | ----: | --: |
                | twice.term at 3     |     6 |   1 |
                | deep/cube.term at 3 |    27 |   2 |
                | geometric mean of 2 |  12.7 | 1.4 |
                """);
    }

    @Test
    void aBadOrEndlessCellCostsNoOther() {
        Answer answer = lab.write("bad.term", "x +").run("""
                steps:
                  - command: run
                    programs: [bad.term, {text: 'input x; while (x != 0) { x = x + 1; } return x;'}, more/twice.term]
                    input: 1
                    max-steps: 1000
                """);
        assertThat(lab.column("/answers/0/status")).containsExactly("bad-input", "unknown", "yes");
        assertThat(answer.status()).isEqualTo(Status.BAD_INPUT);
        assertThat(answer.notes()).singleElement().asString().contains("bad.term:1:");
    }

    @Test
    void aHugeResultIsLeftOutAndMeetsNoCondition() {
        Answer answer =
                lab.run("steps: [{command: canon, programs: {text: '(action)^600000'}, expect: {text: {not: a}}}]");
        assertThat(answer.status()).isEqualTo(Status.NO);
        assertThat(lab.read("results.jsonl"))
                .hasSizeLessThan(2_000)
                .contains("\"prefix\":600000", "\"omitted\":[\"program\",\"text\"]");
    }

    @Test
    void theTableKeepsTextFromBecomingAFormula() {
        lab.run("""
                steps:
                  - {name: '=1+1', command: canon, programs: {text: '+a; !'}}
                  - {command: run, programs: sum.term, input: [-1, -1/2]}
                """);
        assertThat(lab.read("results.csv").lines())
                .hasSize(3)
                .anySatisfy(line -> assertThat(line).startsWith("'=1+1,,canon,'+a; !,"))
                .anySatisfy(line -> assertThat(line).contains(",\"-1,-1/2\",", ",-3/2,"));
    }
}
