package org.meadowbench.pga.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limits;

class CongruenceTest {
    private final Budget budget = Budget.start(Limits.defaults());

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "#2;a;(#5;b;+c)^w | #4;a;(#2;b;+c)^w | #4;a;(#2;b;+c)^w",
                "+a;#2;(+b;#2;-c;#2)^w | +a;#0;(+b;#0;-c;#0)^w | +a;(#0;+b;#0;-c)^w",
                "a;((b;a)^3)^w;c | a;((b;a)^3)^w | (a;b)^w",
                "(#100000000000000000001;a;b)^w | (#2;a;b)^w | (#2;a;b)^w",
                "(#3;a;#3;a)^w | (#3;a;#3;a)^w | (#1;a)^w",
                "#3;a;(#1;a)^w | #3;a;(#1;a)^w | (#1;a)^w",
                "#2;a;#1;#0 | #0;a;#0;#0 | #0;a;#0;#0",
                "#2;a;#99999999999999999999 | #100000000000000000001;a;#99999999999999999999 |"
                        + " #100000000000000000001;a;#99999999999999999999"
            })
    void secondAndMinimalForms(String text, String second, String minimal) {
        assertThat(Congruence.STRUCTURAL.canonical(Pga.parse(text), budget)).isEqualTo(Pga.parse(second));
        assertThat(Congruence.STRUCTURAL.minimal(Pga.parse(text), budget)).isEqualTo(Pga.parse(minimal));
    }

    @Test
    void singlePassKeepsJumpsAsTheyAre() {
        assertThat(Congruence.SINGLE_PASS.minimal(Pga.parse("a;(#3;a;#3;a)^w"), budget))
                .hasToString("(a; #3)^w");
        assertThat(Congruence.SINGLE_PASS.difference(Pga.parse("(a;#3)^w"), Pga.parse("(a;#1)^w"), budget))
                .contains("instruction 2 is '#3' in the first and '#1' in the second");
        assertThat(Congruence.STRUCTURAL.difference(Pga.parse("(a;#3)^w"), Pga.parse("(a;#1)^w"), budget))
                .isEmpty();
    }

    @Test
    void differentJumpsPastTheEndAreNotCongruent() {
        assertThat(Congruence.STRUCTURAL.holds(Pga.parse("a;#1"), Pga.parse("a;#2"), budget))
                .isFalse();
        assertThat(Congruence.STRUCTURAL
                        .difference(Pga.parse("a"), Pga.parse("(a)^w"), budget)
                        .orElseThrow())
                .contains("instruction 2", "missing");
    }

    @Test
    void aMillionChainedJumps() {
        Sequence second = Congruence.STRUCTURAL.canonical(Pga.parse("((#1)^999999; a)^w"), budget);
        assertThat(second.get(0)).isEqualTo(Instruction.jump(999_999));
    }

    @Test
    void applyingAxiomsKeepsTheMinimalForm() {
        Random random = new Random(1);
        for (int round = 0; round < 5000; round++) {
            List<Instruction> prefix = instructions(random, random.nextInt(4));
            List<Instruction> period = instructions(random, 1 + random.nextInt(4));
            Sequence original = Sequence.of(prefix, period);
            boolean singlePass = round % 4 == 0;
            for (int step = 0; step < 8; step++) {
                applyAxiom(random.nextInt(singlePass ? 2 : 5), prefix, period, random);
            }
            Congruence congruence = singlePass ? Congruence.SINGLE_PASS : Congruence.STRUCTURAL;
            assertThat(congruence.minimal(Sequence.of(prefix, period), budget))
                    .as("%s and %s", original, Sequence.of(prefix, period))
                    .isEqualTo(congruence.minimal(original, budget));
        }
    }

    private static void applyAxiom(int axiom, List<Instruction> prefix, List<Instruction> period, Random random) {
        if (axiom == 0) {
            period.addAll(List.copyOf(period));
        } else if (axiom == 1) {
            prefix.add(period.get(0));
            Collections.rotate(period, -1);
        } else {
            Sequence whole = Sequence.of(prefix, period);
            int at = random.nextInt(whole.length());
            int counter = counter(whole.get(at));
            if (counter > 0) {
                int next = counter(whole.get(whole.advance(at, counter)));
                int longer = at + counter >= prefix.size() ? counter + period.size() : counter;
                int chained = next < 0 ? counter : next == 0 ? 0 : counter + next;
                (at < prefix.size() ? prefix : period)
                        .set(
                                at < prefix.size() ? at : at - prefix.size(),
                                Instruction.jump(axiom == 2 ? longer : chained));
            }
        }
    }

    private static int counter(Instruction instruction) {
        return instruction.kind() == Instruction.Kind.JUMP
                ? instruction.counter().intValue()
                : -1;
    }

    private static List<Instruction> instructions(Random random, int count) {
        List<Instruction> list = new ArrayList<>();
        while (list.size() < count) {
            list.add(
                    random.nextBoolean()
                            ? Instruction.jump(random.nextInt(7))
                            : Instruction.basic(random.nextInt(4) == 0 ? "b" : "a"));
        }
        return list;
    }
}
