package org.meadowbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Executable;

class EquivalenceTest {
    static List<Programs.Entry> corpus() throws IOException {
        return Programs.corpus("pairs.txt");
    }

    @ParameterizedTest
    @MethodSource("corpus")
    void decidesTheCorpus(Programs.Entry entry) {
        Equivalence found = checked(entry.programs().get(0), entry.programs().get(1), Programs.theory(entry.theory()));
        assertThat(found.verdict()).as("%s: %s", entry, found.reason()).hasToString(entry.verdict());
    }

    @Test
    void aChangedInstructionGetsNoWrongVerdict() {
        SplittableRandom random = new SplittableRandom(2);
        List<Theory> theories = Stream.of("fields", "char2", "meadows", "Z/6")
                .map(Programs::theory)
                .toList();
        Set<Equivalence.Verdict> seen = EnumSet.noneOf(Equivalence.Verdict.class);
        for (int round = 0; round < 160; round++) {
            Theory theory = theories.get(round % theories.size());
            String text = Programs.random(random, theory.onlyModel().isPresent());
            String changed = text.replaceFirst(
                    List.of("set:ai", "set:mi", "set:1", "set:0").get(random.nextInt(4)), "set:a(a2)");
            seen.add(checked(text, changed, theory).verdict());
        }
        assertThat(seen).containsExactly(Equivalence.Verdict.EQUIVALENT, Equivalence.Verdict.DIFFERENT);
    }

    @Test
    void termsAreMatchedByNameAndProgramsByPosition() {
        Theory fields = Programs.theory("fields");
        assertThat(compare("b + 0*a", "b + 0*c", fields).verdict()).isEqualTo(Equivalence.Verdict.EQUIVALENT);
        assertThat(compare("a", "b", fields).witness().orElseThrow().inputs()).containsOnlyKeys("a", "b");
        assertThat(compare("input a; return a;", "b", fields).verdict()).isEqualTo(Equivalence.Verdict.EQUIVALENT);
        assertThat(compare("input a; return a;", "input b, a; return a;", fields)
                        .witness()
                        .orElseThrow()
                        .inputs())
                .containsOnlyKeys("a", "a_");
    }

    @Test
    void loopsWithoutABoundStayUnknown() {
        Equivalence found = Equivalence.of(
                Programs.load("input n; t = 0; while (n != 0) { t = t + 1; n = n - 1; } return t;"),
                Programs.load("input n; t = 0; while (t != n) { t = t + 1; } return n;"),
                Programs.theory("char0"),
                Programs.within(Duration.ofMillis(500)));
        assertThat(found.verdict()).isEqualTo(Equivalence.Verdict.UNKNOWN);
    }

    private static Equivalence compare(String left, String right, Theory theory) {
        return Equivalence.of(Programs.load(left), Programs.load(right), theory, Context.standard());
    }

    /** The verdict, held against the machine. */
    private static Equivalence checked(String left, String right, Theory theory) {
        Executable first = Programs.load(left);
        Executable second = Programs.load(right);
        Equivalence found = Equivalence.of(first, second, theory, Context.standard());
        found.witness()
                .ifPresent(point -> assertThat(Programs.run(first, point).value())
                        .isNotEqualTo(Programs.run(second, point).value()));
        if (found.verdict() == Equivalence.Verdict.EQUIVALENT) {
            for (Meadow<?> model : theory.models()) {
                for (Witness<?> point : Programs.points(first, model)) {
                    assertThat(Programs.run(first, point).value())
                            .as("%s and %s in %s", left, right, point)
                            .isEqualTo(Programs.run(second, point).value());
                }
            }
        }
        return found;
    }
}
