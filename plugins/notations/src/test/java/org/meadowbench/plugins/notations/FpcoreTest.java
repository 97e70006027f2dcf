package org.meadowbench.plugins.notations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.common.InputException;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.Options;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.Notation;
import org.meadowbench.pga.machine.Program;

class FpcoreTest {
    private static final String SEVERAL = """
            ; (FPCore (x) commented out)
            (FPCore (x) :cite (a b) :name "root (of
              x)" (sqrt x))
            (FPCore twice (x) :pre (< (sqrt x) PI) :name "double" (* 2 x))
            (FPCore ((! :precision binary32 t*) t_) (- t* t_))
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(+ .499 -.05) | 449/1000",
                "(* 42.7e-6 1E7) | 427",
                "(- -1/2) | 1/2",
                "(+ 0xf.fp-4 (digits 3 -2 2)) | 447/256",
                "(fma x z (fabs (- x z))) | 7",
                "(/ (fmin x z) (fmax x z)) | 2/3",
                "(+ (pow x -2) (/ z 0)) | 1/4",
                "(! :round toZero (cast (pow z 2.0))) | 9",
                "(let ([x z] [z x]) (- x z)) | 1",
                "(let* ([x z] [z x]) (- x z)) | 0",
                "(+ (let ([x 10]) (if TRUE x 0)) x) | 12",
                "(* 2 (if (< 1 x z 4) 5 7)) | 10",
                "(if (< 1 z x 4) 1 0) | 0",
                "(if (!= x z x) 1 0) | 0",
                "(if (and (or FALSE (>= z x 2)) (not (== x z)) (and)) 1 0) | 1",
                "(let ([c (> x z)]) (if (if c FALSE (not c)) 1 0)) | 1",
                "(while (< i 10) ([i 0 (+ i 1)] [a 0 b] [b 1 (+ a b)]) a) | 55",
                "(while* (< i 4) ([i 0 (+ i 1)] [s i (+ s i)]) s) | 10",
                "(while (< i z) ([i 0 (+ i 1)] [s 0 (while (< j x) ([j 0 (+ j 1)] [s s (+ s 1)]) s)]) s) | 6"
            })
    void valuesAtTwoAndThree(String body, String expected) {
        assertThat(Programs.run(core(body), "2", "3")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "(+ 1 (sin x)) | 7 | 'sin'",
                "(* PI x) | 4 | PI is not rational",
                "(pow x 0.5) | 8 | integer literal",
                "(+ x) | 1 | takes 2 operands",
                "(+ x w) | 6 | unknown name 'w'",
                "(+ x 1,5) | 6 | with a point",
                "(+ x 1/0) | 6 | no number",
                "(if x 1 2) | 5 | expected a condition",
                "(< x z) | 1 | expected a number",
                "(! :precision integer (/ x z)) | 1 | rounds",
                "(let (x 1) x) | 7 | expected a binding",
                "x z | 3 | one expression"
            })
    void explainsWhatItCannotRead(String body, int column, String cause) {
        assertThatThrownBy(() -> core(body))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(":2:" + column + ":", cause);
    }

    @Test
    void oneBadBenchmarkCostsTheOthersNothing() {
        List<Notation.Part> parts = new FpcoreNotation().parts(Source.of("f", SEVERAL), Programs.context());
        assertThat(parts).extracting(Notation.Part::name).containsExactly("root (of x)", "double", "3");
        assertThatThrownBy(() -> parts.get(0).read(Programs.context())).hasMessageContaining("'sqrt'");
        assertThat(Programs.run(parts.get(1).read(Programs.context()), "4")).isEqualTo("8");
        assertThat(parts.get(2).read(Programs.context()).term()).contains(Terms.parse("t_2 - t_"));
    }

    @Test
    void aNamePicksOne() {
        assertThat(Programs.run(Programs.read("fpcore", SEVERAL, Options.of("name", "twice")), "4"))
                .isEqualTo("8");
        assertThatThrownBy(() -> Programs.read("fpcore", SEVERAL, Options.of("name", "duoble")))
                .hasMessageContaining("Did you mean 'double'?");
        assertThatThrownBy(() -> Programs.read("fpcore", SEVERAL)).hasMessageContainingAll("--name", "double");
    }

    @ParameterizedTest
    @ValueSource(strings = {"term", "mdw", "pga"})
    void convertingKeepsTheOrderOfTheArguments(String notation) {
        String text = Programs.write(notation, Programs.read("fpcore", "(FPCore (z unused a) (- z a))"));
        assertThat(Programs.run(Programs.read(notation, text), "5", "100", "2")).isEqualTo("3");
    }

    @Test
    void limitsFromBothSides() {
        for (String level : List.of("(- ", "(if FALSE 0 ", "(let () ", "(cast ")) {
            assertThat(Programs.run(core(level.repeat(9_998) + "x" + ")".repeat(9_998)), "2", "3"))
                    .isEqualTo("2");
        }
        assertThatThrownBy(() -> core("(- ".repeat(10_000) + "x" + ")".repeat(10_000)))
                .hasMessageContaining("--max-nesting");
        assertThatThrownBy(() -> core("1e99999999999")).isInstanceOf(LimitException.class);
    }

    private static Program core(String body) {
        return Programs.read("fpcore", "(FPCore (x z)\n" + body + ")");
    }
}
