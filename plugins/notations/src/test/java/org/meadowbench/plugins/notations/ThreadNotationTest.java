package org.meadowbench.plugins.notations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.InputException;

class ThreadNotationTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "T = a o T'; T' = c o T' <| b |> (S <| d |> T) @ a; (+b; #2; #3; c; #4; +d; !; a)^w",
                "T=a∘T′, T′=c∘T′⊴b⊵(S⊴d⊵T) @ a; (+b; #2; #3; c; #4; +d; !; a)^w",
                "T = a_0.cp (x_0) \\circ (S \\unlhd b \\unrhd D) @ a0.cp(x0); +b; !",
                "a o(b o S) @ a; b; !",
                "X = Y Y = o o X @ (o)^w",
                "D @ #0"
            })
    void readsEquations(String equations, String sequence) {
        assertThat(Programs.write("thread", Programs.read("thread", equations)))
                .isEqualTo(Programs.write("thread", Programs.read("pga", sequence)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "T = a o U @ 9 @ 'U' has no equation",
                "T = U; U = (T) @ 1 @ any thread solves it",
                "T = S; T = D @ 8 @ already has a meaning",
                "S = a o S @ 1 @ already has a meaning",
                "T = S <| a |> S <| b |> S @ 17 @ Use brackets",
                "T = S <| a S @ 12 @ '|>'",
                "T = (a o S @ 5 @ never closed"
            })
    void explainsBadText(String text, int column, String cause) {
        assertThatThrownBy(() -> Programs.read("thread", text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(":1:" + column + ":", cause);
    }

    @Test
    void nestingFromBothSides() {
        IntFunction<String> nested = depth -> "a o (".repeat(depth) + "S" + ")".repeat(depth);
        assertThat(Programs.read("thread", nested.apply(10_000)).sequence().length())
                .isEqualTo(10_001);
        assertThatThrownBy(() -> Programs.read("thread", nested.apply(10_001))).hasMessageContaining("--max-nesting");
    }
}
