package org.meadowbench.workbench.internal.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalTest {
    private static final String GOOD_STEP = "  - {command: canon, programs: {text: a}}\n";

    private Lab lab;

    @BeforeEach
    void open(@TempDir Path folder) {
        lab = new Lab(folder).write("sum.term", "p + q").write("rows.csv", "p,q\n1,2\n3,four\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            {comand: run}                                                  | 6  | Did you mean 'command'?
            {command: staighten}                                           | 15 | Did you mean 'straighten'?
            {command: total, program: sum.term}                            | 22 | Did you mean 'programs'?
            {command: total, programs: sum.term, theory: char0}            | 42 | Did you mean 'over'?
            {command: total, programs: sum.term, over: feilds}             | 48 | Did you mean 'fields'?
            {command: total, programs: sun.term}                           | 32 | Did you mean 'sum.term'?
            {command: total, programs: '*.pga'}                            | 32 | no file matches
            {command: total, programs: a; b}                               | 32 | {text: '+a; #2; !'}
            {command: total, programs: {text: 'x +* 2'}}                   | 43 | expected
            {command: total, programs: []}                                 | 32 | programs is empty
            {command: total}                                               | 5  | needs the key 'programs'
            {command: total, programs: sum.term, timeout: soon}            | 51 | number of seconds
            {command: total, programs: sum.term, expect: {verdit: total}}  | 51 | Did you mean 'verdict'?
            {command: total, programs: sum.term, expect: {depth: {atmost: 1}}} | 59 | Did you mean 'at-most'?
            {command: total, programs: sum.term, expect: {status: ok}}     | 59 | Choose from: yes, no
            {command: run, programs: sum.term}                             | 5  | needs 2 inputs
            {command: run, programs: sum.term, inputs: [2, 10]}            | 49 | [[2, 10], [3, 4]]
            {command: run, programs: sum.term, input: ['1,5', 2]}          | 48 | decimal with a point
            {command: run, programs: sum.term, input: [1, 2], in: Z/4}     | 59 | square
            {command: run, programs: sum.term, inputs: exhaustive}         | 48 | need a finite meadow
            {command: run, programs: sum.term, inputs: 1..100000}          | 48 | --max-cells
            {command: run, programs: sum.term, inputs: 3..1}               | 48 | upwards
            {command: prove, claims: [x != 0, y != 0 => x*y != 0]}         | 31 | may be a hypothesis
            {command: prove, claims: x = = 1}                              | 34 | expected
            {command: laws, meadows: [Q, signedQ]}                         | 34 | Did you mean 'signed-Q'?
            """)
    void aBadLastStepStopsAllAtItsPlace(String step, int column, String words) {
        assertThat(lab.refusal("steps:\n" + GOOD_STEP + "  - " + step))
                .startsWith("e.yaml:5:" + column + ": ")
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sead: 1                                         | 1  | Did you mean 'seed'?
            meadows: {f: {provider: modulr, modulus: 7}}    | 25 | Did you mean 'modular'?
            meadows: {f: {provder: modular, modulus: 7}}    | 15 | Did you mean 'provider'?
            meadows: {f: {provider: modular, modulo: 7}}    | 34 | Did you mean 'modulus'?
            meadows: {f: {provider: modular, modulus: 12}}  | 11 | square
            meadows: [Q]                                    | 10 | provider: modular
            plugins: [missing.jar]                          | 11 | there is no file
            runner: spark                                   | 9  | list the jar under 'plugins'
            runner: {provider: in-process, master: x}       | 32 | has no key 'master'
            limits: {max-step: 1}                           | 10 | Did you mean 'max-steps'?
            timing: often                                   | 9  | true or false
            """)
    void aBadHeadIsRefusedAtItsPlace(String line, int column, String words) {
        assertThat(lab.refusal(line + "\nsteps:\n" + GOOD_STEP))
                .startsWith("e.yaml:3:" + column + ": ")
                .contains(words);
    }

    @Test
    void aBadRowIsReportedInItsTable() {
        assertThat(lab.refusal("steps: [{command: run, programs: sum.term, inputs: rows.csv}]"))
                .startsWith("rows.csv:3:3: ");
    }

    @Test
    void anErrorInABlockOfTextPointsIntoIt() {
        assertThat(lab.refusal("programs:\n  p:\n    text: |\n      input x;\n      return z;\nsteps:\n" + GOOD_STEP))
                .startsWith("e.yaml:7:14: ");
    }

    @Test
    void everyBadStepIsReportedAtOnce() {
        assertThat(lab.refusal("steps:\n  - {command: rnu}\n" + GOOD_STEP + "  - {command: laws}"))
                .contains("e.yaml:4:15: ", "e.yaml:6:5: ");
    }

    @Test
    void theVersionMustBeGivenAndKnown() {
        assertThat(lab.write("e.yaml", "steps: []").again().notes().get(0)).contains("Start it with 'version: 1'");
        assertThat(lab.write("e.yaml", "version: 2\nnovelty: 1").again().notes().get(0))
                .contains("e.yaml:1:10: version '2'");
    }
}
