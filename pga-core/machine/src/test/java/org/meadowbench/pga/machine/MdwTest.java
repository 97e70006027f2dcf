package org.meadowbench.pga.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Terms;

class MdwTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "if ((x + 1)*2 > 7) { return 1; } return 0; @ 1",
                "if (!(x) < 3 && ((x) == 3)) { return 1; } return 0; @ 1",
                "if (x ≤ 2 || x ≠ 3) { return 1; } else if (x⁻¹ == 1/3) { return 2; } else { return 3; } @ 2",
                "if (x == 0) { return 0; } else { z = 5; } return z; @ 5",
                "s = 0; while (x > 0) { s = s + x; x = x - 1; } return s*s(s); @ 6",
                "if (x == 0) { return 0; } @ DEADLOCK",
                "while (x != 0) { } return 1; @ DIVERGES",
                "return 0.125*x^-2 + x^0; @ 73/72"
            })
    void runsAtThree(String statements, String expected) {
        assertThat(Programs.run(mdw("input x; " + statements), "signed-Q", "3")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "if (x == 0) { z = 1; } return z; @ 31 @ may be unassigned",
                "while (x == 0) { z = 1; } return z; @ 34 @ may be unassigned",
                "if (x == 0) { z = 1; } else if (x == 1) { z = 2; } return z; @ 59 @ may be unassigned",
                "total = 1; return totl; @ 19 @ Did you mean 'total'?",
                "z = z; @ 5 @ unassigned",
                "retrun x; @ 8 @ Did you mean 'return'?",
                "return x @ 9 @ ';'",
                "return 1,5; @ 9 @ comma",
                "if (x) { } @ 6 @ a comparison",
                "if (0 < x < 1) { } @ 11 @ chained",
                "if (x == 0) return 1; @ 13 @ '{'",
                "if (x == 0) { @ 13 @ never closed",
                "} @ 1 @ closes nothing",
                "else { } @ 1 @ does not follow",
                "input z; @ 1 @ listed once"
            })
    void explainsBadText(String statements, int column, String cause) {
        assertThatThrownBy(() -> mdw("input x;\n" + statements))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("p.mdw:2:" + column + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void nestingFromBothSides() {
        IntFunction<String> blocks = n -> "input x;" + "if (x != 0) {".repeat(n) + "return 1;" + "}".repeat(n);
        IntFunction<String> brackets =
                n -> "input x; if " + "(!".repeat(n) + "x == 2" + ")".repeat(n) + "{ return 1; }";
        for (IntFunction<String> nested : List.of(blocks, brackets)) {
            assertThat(Programs.run(mdw(nested.apply(10_000)), "Q", "2")).isEqualTo("1");
            assertThatThrownBy(() -> mdw(nested.apply(10_001))).hasMessageContaining("--max-nesting");
        }
    }

    @Test
    void aChainOfElseIfIsNotNesting() {
        String text = "input x;" + "if (x == 0) { z = 0; } else ".repeat(20_000) + "{ z = 7; } return z;";
        assertThat(Programs.run(mdw(text), "Q", "2")).isEqualTo("7");
    }

    @Test
    void aTermIsWrittenWithNamesForSharedParts() {
        Term sum = Terms.parse("t1 + input");
        assertThat(Notations.mdw(
                        sum.times(sum),
                        List.of("input", "t1"),
                        Context.standard().budget()))
                .isEqualTo("input input_, t1;\nt1_ = t1 + input_;\nreturn t1_*t1_;");
    }

    @Test
    void aTermThatIsExponentialAsATreeStaysSmall() {
        Term term = Term.variable("x");
        long expected = 3;
        for (int round = 0; round < 5_000; round++) {
            term = Term.select(term, Term.ONE, term.times(term).plus(Term.ONE));
            expected = expected == 0 ? 1 : (expected * expected + 1) % 101;
        }
        String text = Notations.mdw(term, List.of("x"), Context.standard().budget());
        assertThat(text.length()).isLessThan(500_000);
        assertThat(Programs.run(mdw(text), "Z/101", "3")).isEqualTo(String.valueOf(expected));
    }

    private static Executable mdw(String text) {
        return Programs.load("p.mdw", text);
    }
}
