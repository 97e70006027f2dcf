package org.meadowbench.plugins.notations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limits;
import org.meadowbench.pga.machine.Program;
import org.meadowbench.pga.syntax.Pga;
import org.meadowbench.pga.syntax.Sequence;
import org.meadowbench.pga.threads.ThreadGraph;

class PglTest {
    private final Budget budget = Budget.start(Limits.defaults());

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "PGLA | 4 | a +b -c ! #0 #1 #2 #5 \\\\#1 \\\\#3",
                "PGLB | 4 | a +b -c ! #0 #1 #3 \\#0 \\#1 \\#3",
                "PGLC | 4 | a +b -c #0 #1 #2 #4 \\#0 \\#1 \\#3",
                "PGLD | 4 | a +b -c ##0 ##1 ##2 ##3 ##4 ##5",
                "PGLDG | 4 | a +b -c ! L0 L1 ##L0 ##L1",
                "PGLE | 4 | a +b -c ! L0 L1 ##L0 ##L1",
                "PGLEC | 4 | a +b ! L0 ##L0 +c{ -d{ }{ }",
                "PGLEC | 7 | a +c{ }{ }"
            })
    void everyShortProgramBehavesAsItsInterpreterSays(Dialect dialect, int longest, String alphabet) {
        List<List<String>> programs = List.of(List.of());
        for (int length = 1; length <= longest; length++) {
            programs = programs.stream()
                    .flatMap(start -> Stream.of(alphabet.split(" ", -1))
                            .map(last -> Stream.concat(start.stream(), Stream.of(last))
                                    .toList()))
                    .toList();
            programs.forEach(code -> check(dialect, code));
        }
    }

    private void check(Dialect dialect, List<String> code) {
        String text = String.join("; ", code);
        PglInterpreter interpreter = new PglInterpreter(dialect, code);
        if (!interpreter.isValid()) {
            assertThatThrownBy(() -> Programs.read(dialect.key(), text), text).isInstanceOf(InputException.class);
            return;
        }
        Program program = Programs.read(dialect.key(), text);
        assertThat(ThreadGraph.of(program.sequence()).difference(interpreter.thread(), budget))
                .as(text)
                .isEmpty();
        String written = Programs.write(dialect.key(), program);
        PglInterpreter again = new PglInterpreter(dialect, List.of(written.split(";\\s", -1)));
        assertThat(again.isValid()).as(written).isTrue();
        assertThat(again.thread().difference(interpreter.thread(), budget))
                .as(written)
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"pgla", "pglb", "pglc", "pgld", "pgldg", "pgle", "pglec", "thread"})
    void longerSequencesSurviveWritingAndReading(String notation) {
        List<String> alphabet = List.of("a", "+L0", "-\"x; y\"", "+o", "S", "-a0.cp(x1)", "!", "#0", "#2", "#3", "#7");
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            String text =
                    random.ints(24, 0, alphabet.size()).mapToObj(alphabet::get).collect(Collectors.joining(";"));
            Sequence sequence = Pga.parse(round % 3 == 0 ? text : "+a; #5; (" + text + ")^w");
            Program back = Programs.read(notation, Programs.write(notation, Program.of(sequence)));
            assertThat(ThreadGraph.of(back.sequence()).difference(ThreadGraph.of(sequence), budget))
                    .isEmpty();
        }
    }

    @Test
    void aConditionalRuns() {
        assertThat(Programs.run(Programs.read("pglec", "+ a0.test:0 {; a1.set:1; }{; a1.set:0; }; y.cp(a1); !")))
                .isEqualTo("1");
    }

    @Test
    void actionsMayHoldSpacesAndPunctuation() {
        Program program = Programs.read("pgla", "x = new  list; // a; note\n− x == \"a;b\";\na_0.cp (x₁); \\\\#2;");
        assertThat(program.sequence()).hasToString("\"x = new list\"; (-\"x == \\\"a;b\\\"\"; a0.cp(x1))^w");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "pglc | a; ! | 1:4 | PGLC does not have '!'",
                "pgla | a; \\#1 | 1:4 | pglb, pglc",
                "pgla | a; \\\\#2 | 1:4 | more than the 1 instruction",
                "pglb | (a; b)^w | 1:1 | expected an instruction of PGLB",
                "pglb | a;; b | 1:3 | expected an instruction",
                "pgle | a; +b; c | 1:4 | followed by a goto",
                "pglec | +a { b; } | 1:1 | a brace too",
                "pglec | a; +b {; c | 1:4 | never closed",
                "pgld | // | 1:1 | empty"
            })
    void explainsBadText(String notation, String text, String place, String cause) {
        assertThatThrownBy(() -> Programs.read(notation, text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(":" + place + ":", cause);
    }

    @Test
    void aMissingSemicolonDoesNotJoinTwoLines() {
        assertThatThrownBy(() -> Programs.read("pglb", "a\nb; !")).hasMessageContainingAll(":1:2:", "expected ';'");
    }

    @Test
    void anUnknownInstructionIsLocated() {
        assertThatThrownBy(() -> Programs.run(Programs.read("pgld", "a0.set:1;\n a0.set:mu")))
                .hasMessageStartingWith("p.pgld:2:2:");
    }
}
