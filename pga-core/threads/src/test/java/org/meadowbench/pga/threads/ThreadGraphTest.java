package org.meadowbench.pga.threads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Limits;
import org.meadowbench.pga.syntax.Pga;

class ThreadGraphTest {
    private static final String PICTURED = "a;(+b;#2;#3;c;#4;+d;!;a)^w";

    private final Budget budget = Budget.start(Limits.defaults());

    @Test
    void thePapersPicturedThread() {
        ThreadGraph thread = thread(PICTURED).minimal(budget);
        assertThat(thread.size()).isEqualTo(5);
        assertThat(thread.equations(budget)).containsExactly("T0 = a o T1", "T1 = c o T1 <| b |> (S <| d |> T0)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', textBlock = """
                    0 = D
                    1 = a o D
                    2 = a o b o D
                    3 = a o (c o D <| b |> d o D)
                    """)
    void itsApproximations(int depth, String expected) {
        assertThat(thread(PICTURED).project(depth, budget).equations(budget)).containsExactly("T0 = " + expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '=', quoteCharacter = '`', textBlock = """
                    ! = S
                    +a = a o D
                    `#3` = D
                    -a; ! = D <| a |> S
                    `#2; a` = D
                    a; (#2; #1)^w = a o D
                    (#100000000000000000001; a; b)^w = b o T0
                    "open door"; ! = "open door" o S
                    """)
    void extraction(String sequence, String expected) {
        assertThat(thread(sequence).minimal(budget).equations(budget)).containsExactly("T0 = " + expected);
    }

    @Test
    void longEquationsAreCut() {
        assertThat(thread("(a)^8; !").equations(budget))
                .containsExactly("T0 = a o a o a o a o a o a o T1", "T1 = a o a o S");
    }

    @Test
    void aDifferenceIsExplained() {
        assertThat(thread("b; a; !").difference(thread("b; +a; !"), budget).orElseThrow())
                .hasToString("after b=true, a=false the first thread goes on with S and the second with D");
    }

    @Test
    void aMillionStates() {
        ThreadGraph ring = thread("((a)^999999; b)^w");
        assertThat(ring.minimal(budget).size()).isEqualTo(1_000_000);
        assertThat(thread("(((a)^999; b)^1000)^w").minimal(budget).size()).isEqualTo(1000);
        assertThat(ring.difference(thread("(a)^w"), budget).orElseThrow().trace())
                .hasSize(999_999);
    }

    @Test
    void anEndlessProjectionMeetsTheLimit() {
        Budget small = Budget.start(Limits.defaults().with(Limit.OUTPUT, 1000));
        assertThat(thread("(a)^w").project(1000, small).size()).isEqualTo(1001);
        assertThatThrownBy(() -> thread("(a)^w").project(1001, small)).hasMessageContaining("--max-output");
        assertThat(thread("a; !").project(Long.MAX_VALUE, small).size()).isEqualTo(2);
    }

    @Test
    void statesDefinedOnlyAsEachOtherAreInaction() {
        ThreadBuilder builder = new ThreadBuilder();
        int start = builder.newState();
        int one = builder.newState();
        int other = builder.newState();
        builder.define(start, "a", one, builder.newState());
        builder.identify(one, other);
        builder.identify(other, one);
        assertThat(builder.build(start).equations(budget)).containsExactly("T0 = a o D");
    }

    private static ThreadGraph thread(String text) {
        return ThreadGraph.of(Pga.parse(text));
    }
}
