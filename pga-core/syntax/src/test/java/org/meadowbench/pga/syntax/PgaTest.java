package org.meadowbench.pga.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Source;

class PgaTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    a;+b;-c;#2;!                    | a; +b; -c; #2; !
                    ((a;b)^2;c)^2                   | a; b; a; b; c; a; b; a; b; c
                    a;((b)^w;c)^3;d                 | a; (b)^w
                    (a;(b;c)^w)^w                   | a; (b; c)^w
                    a^2;!^w                         | a; a; (!)^w
                    (a)^ω                           | (a)^w
                    (a)^omega;                      | (a)^w
                    (a;)^\\omega                    | (a)^w
                    (a)^{\\omega}                   | (a)^w
                    (a)²;(b)^{2}                    | a; a; b; b
                    − a₀.test:0; a_1.cp (x_{12})    | -a0.test:0; a1.cp(x12)
                    a0 . set:a ( a1 ) // note; b    | a0.set:a(a1)
                    my_1; f(g(x), y); Gödel'        | my_1; f(g(x),y); Gödel'
                    "open; \\"door\\""; "a"; "a_0"  | "open; \\"door\\""; a; "a_0"
                    a;#007;#123456789012345678901   | a; #7; #123456789012345678901
                    a;#536870911;#536870912         | a; #536870911; #536870912
                    """)
    void readsAndPrints(String text, String printed) {
        assertThat(Pga.parse(text)).hasToString(printed).isEqualTo(Pga.parse(printed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    // nothing     | 1:1 | empty
                    a b            | 1:3 | ';' between
                    a;;b           | 1:3 | an instruction
                    a; (b; c       | 1:4 | never closed
                    a; b)          | 1:5 | closes nothing
                    a (b; c)^w     | 1:5 | put ';' before it
                    a; #           | 1:5 | the number of
                    a; #-1         | 1:5 | the number of
                    +!             | 1:2 | an action to test
                    (a)^0          | 1:4 | starts at 1
                    (a)^x          | 1:5 | 'w' after
                    (a)^w; +       | 1:9 | an action to test
                    a; \\#3        | 1:4 | PGLB, but a forward jump when pasted from LaTeX
                    a; \\\\#3      | 1:4 | --notation pgla
                    a; ##3         | 1:5 | --notation pgld
                    +a {; b; }     | 1:4 | --notation pglec
                    x*y            | 1:2 | --notation term
                    a_0.\\cp(x_0)  | 1:5 | LaTeX commands
                    "a             | 1:1 | not closed
                    """)
    void explainsBadText(String text, String place, String cause) {
        assertThatThrownBy(() -> Pga.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("sequence:" + place + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void nestingFromBothSides() {
        assertThat(Pga.parse("(".repeat(10_000) + "!" + ")".repeat(10_000))).hasToString("!");
        assertThatThrownBy(() -> Pga.parse("(".repeat(10_001) + "!" + ")".repeat(10_001)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--max-nesting");
    }

    @Test
    void lengthFromBothSides() {
        assertThat(Pga.parse("((a)^1000)^10000").length()).isEqualTo(10_000_000);
        for (String text : List.of("((a)^1000)^10000; !", "!; ((a)^1000)^10000", "(a)^" + "9".repeat(40))) {
            assertThatThrownBy(() -> Pga.parse(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("--max-instructions");
        }
    }

    @Test
    void longOutputIsWrappedAndBounded() {
        Sequence sequence = Pga.parse("(a0.set:1)^30; ((+a0.test:0)^30)^w");
        String text = Pga.format(sequence, Budget.start(Limits.defaults().with(Limit.OUTPUT, 60)));
        assertThat(text.lines()).hasSizeGreaterThan(5).allMatch(line -> line.length() <= 104);
        assertThat(Pga.parse(text)).isEqualTo(sequence);
        assertThatThrownBy(() ->
                        Pga.format(sequence, Budget.start(Limits.defaults().with(Limit.OUTPUT, 59))))
                .isInstanceOf(LimitException.class);
    }

    @Test
    void actionsWithOneHashCodeStayApart() {
        List<Instruction> instructions = new ArrayList<>();
        for (int bits = 1024; bits < 2048; bits++) {
            instructions.add(Instruction.basic(
                    Integer.toBinaryString(bits).replace("0", "Aa").replace("1", "BB")));
        }
        Sequence sequence = Sequence.of(instructions, instructions);
        assertThat(sequence.actions()).hasSize(1024);
        assertThat(sequence.get(2047)).isEqualTo(instructions.get(1023));
    }

    @Test
    void findsWhereAnActionStands() {
        Source source = Source.of("p.pga", "(a)^w; // w\n  +w");
        assertThat(Pga.locate(source, "w").orElseThrow()).hasToString("p.pga:2:4");
        assertThat(Pga.locate(source, "b")).isEmpty();
    }

    @Property(seed = "1")
    void anyActionSurvivesPrinting(@ForAll("actions") String action) {
        Sequence sequence = Sequence.of(List.of(Instruction.basic(action)), List.of(Instruction.basic(action)));
        assertThat(Pga.parse(sequence.toString())).isEqualTo(sequence);
    }

    @Provide
    Arbitrary<String> actions() {
        return Arbitraries.strings()
                .withChars("aab0_.:(),{}; \"\\/^#₀−é")
                .ofMinLength(1)
                .ofMaxLength(6);
    }
}
