package org.meadowbench.workbench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.workbench.Answer;
import org.meadowbench.workbench.Status;

class ExpectationTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            input: 10                                                    | YES
            input: 10, expect: {value: 0.1}                              | YES
            input: 10, expect: {value: 0.10000000000000001}              | NO
            input: 6, in: Z/7, expect: {value: -1}                       | YES
            input: g, in: GF(4), expect: {value: g^2}                    | YES
            input: 2, expect: {value: {at-most: 1/2, at-least: 0.5}}     | YES
            input: 2, expect: {value: {at-most: 0.49}}                   | NO
            input: 2, expect: {value: {not: [0, 0.5]}}                   | NO
            input: 2, expect: {outcome: {one-of: [deadlock, terminated]}} | YES
            input: 2, expect: {text: {contains: /}, status: yes}         | YES
            input: 2, expect: {reason: {not: any}}                       | NO
            input: 2, max-steps: 1                                       | YES
            input: 2, max-steps: 1, expect: {value: 1/2}                 | UNKNOWN
            input: 2, max-steps: 1, expect: {status: 3}                  | YES
            """)
    void expectationsDecideTheStatus(String keys, Status status) {
        Answer answer = new Lab(folder).run("steps: [{command: run, programs: {text: 1/x}, " + keys + "}]");
        assertThat(answer.status()).as(answer.notes().toString()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {text: {not: partial}}     | BAD_INPUT
            {verdict: total}           | BAD_INPUT
            {status: bad-input}        | YES
            {error: {contains: bad.term}} | YES
            """)
    void anErrorPassesOnlyWhereItIsExpected(String expect, Status status) {
        Answer answer = new Lab(folder)
                .write("bad.term", "x +")
                .run("steps: [{command: total, programs: bad.term, expect: " + expect + "}]");
        assertThat(answer.status()).isEqualTo(status);
    }

    @Test
    void aFailingClaimIsAFindingAndItsWitnessCanBeExpected() {
        Answer answer = new Lab(folder).run("""
                steps:
                  - {command: prove, claims: x/x = 1}
                  - command: prove
                    claims: x != 0 => x/x = 1
                    over: Z/6
                    expect: {verdict: fails, witness: {meadow: Z/6}, witness.inputs.x: {one-of: [2, 3, -2]}}
                """);
        assertThat(answer.status()).isEqualTo(Status.YES);
        assertThat(answer.fields()).containsEntry("no", 2L).containsEntry("met", 1L);
    }

    @Test
    void anUnmetExpectationIsReportedAtItsPlace() {
        Answer answer = new Lab(folder).run("""
                steps:
                  - command: run
                    programs: {text: x*x}
                    expect: {outcome: terminated, value: 4}
                    cases:
                      - {input: 2}
                      - {input: 3, expect: {value: 6}}
                """);
        assertThat(answer.status()).isEqualTo(Status.NO);
        assertThat(answer.notes())
                .singleElement()
                .asString()
                .endsWith("e.yaml:9:36: run 'x*x' --input=3: expected value = 6, but it is '9'");
    }
}
