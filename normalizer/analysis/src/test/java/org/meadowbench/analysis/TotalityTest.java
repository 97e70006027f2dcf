package org.meadowbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Outcome;
import org.meadowbench.pga.machine.Run;

class TotalityTest {
    static List<Programs.Entry> corpus() throws IOException {
        return Programs.corpus("totality.txt");
    }

    @ParameterizedTest
    @MethodSource("corpus")
    void decidesTheCorpus(Programs.Entry entry) {
        Executable program = Programs.load(entry.programs().get(0));
        Totality found = checked(program, Programs.theory(entry.theory()), Context.standard());
        assertThat(found.verdict()).as("%s: %s", entry, found.reason()).hasToString(entry.verdict());
    }

    @Test
    void randomSequencesGetNoWrongVerdict() {
        SplittableRandom random = new SplittableRandom(1);
        List<Theory> theories = Stream.of("fields", "char2", "meadows", "Z/6", "GF(4)")
                .map(Programs::theory)
                .toList();
        for (int round = 0; round < 300; round++) {
            boolean periodic = round % 3 == 0;
            String text = Programs.random(random, periodic);
            Totality found = checked(Programs.load(text), theories.get(round % theories.size()), Context.standard());
            assertThat(found.verdict()).as(text).isNotEqualTo(Totality.Verdict.UNKNOWN);
        }
    }

    @Test
    void aLoopThatEndsOnlyOnRationalsStaysUnknown() {
        Context context = Context.standard().with(Budget.start(Limits.defaults().with(Limit.OUTPUT, 1_000)));
        Totality found = Totality.of(Programs.load("@archimedes.mdw"), Programs.theory("ordered"), context);
        assertThat(found.verdict()).isEqualTo(Totality.Verdict.UNKNOWN);
        assertThat(found.reason().orElseThrow()).contains("--max-output");
    }

    @Test
    void runningOutOfTimeIsUnknown() {
        Totality found = Totality.of(
                Programs.load("@power.pga"), Programs.theory("char0"), Programs.within(Duration.ofMillis(200)));
        assertThat(found.verdict()).isEqualTo(Totality.Verdict.UNKNOWN);
        assertThat(found.reason().orElseThrow()).contains("--timeout");
    }

    @Test
    void witnessesAreSimpleAndUseTheUsersNames() {
        assertThat(witness("@doubling.pga", "fields")).isEqualTo("Z/2 at {x0=1}");
        assertThat(witness("@power.pga", "fields")).isEqualTo("GF(4) at {x0=0, x1=g}");
        assertThat(witness("input p, q; if (p*p != 49 || p < 0) { return q; }", "ordered"))
                .isEqualTo("signed-Q at {p=7, q=0}");
    }

    @Test
    void saysInWhichCharacteristicsAloneAProgramIsPartial() {
        Executable program = Programs.load("input x; if (x == 0 || 6*x != 0) { return x; }");
        assertThat(Totality.of(program, Programs.theory("fields"), Context.standard())
                        .reason())
                .hasValue("the run ends in inaction; that happens in characteristic 2 or 3 only");
    }

    @Test
    void checksThatCannotFailAreRefutedOneByOne() {
        String step =
                "a0.set:a(a1); a1.set:m(a0); a2.set:0; a2.set:a(a0); a2.set:m(a0); +a0.test:0; #3; +a2.test:0; #0";
        Executable program = Programs.load("a0.cp(x0); a1.cp(x1); (" + step + ")^500; y.cp(a0); !");
        assertThat(Totality.of(program, Programs.theory("fields"), Context.standard())
                        .verdict())
                .isEqualTo(Totality.Verdict.TOTAL);
    }

    @Test
    void theTermOfAChainOfBranchesIsLinear() {
        String step = "a1.cp(x1); a1.set:a(a0); +a1.test:0; #3; a0.set:m(a1); #2; a0.set:ai; a0.set:mi";
        Executable chain = Programs.load("a0.cp(x0); (" + step + ")^20000; y.cp(a0); !");
        Totality found = checked(chain, Programs.theory("Z/7"), Context.standard());
        assertThat(TermDag.of(found.term().orElseThrow()).size()).isLessThanOrEqualTo(5 * 20_000 + 2);
        assertThat(found.depth()).hasValue(5 * 20_000 + 2);
    }

    @Test
    void aTestIsNoTermOutsideFields() {
        assertThatThrownBy(() ->
                        Totality.withTerm(Programs.load("@max.pga"), Programs.theory("meadows"), Context.standard()))
                .isInstanceOf(InputException.class);
    }

    private static String witness(String program, String theory) {
        return Totality.of(Programs.load(program), Programs.theory(theory), Context.standard())
                .witness()
                .orElseThrow()
                .toString();
    }

    /** The verdict, with its witness, depth and term held against the machine. */
    private static Totality checked(Executable program, Theory theory, Context context) {
        Totality found = theory.hasOnlyFields()
                ? Totality.withTerm(program, theory, context)
                : Totality.of(program, theory, context);
        found.witness()
                .ifPresent(point ->
                        assertThat(Programs.run(program, point).value()).isEmpty());
        if (found.verdict() == Totality.Verdict.TOTAL) {
            Optional<TermDag> term = found.term().map(TermDag::of);
            for (Meadow<?> model : theory.models()) {
                Programs.points(program, model).forEach(point -> check(program, found, term, point));
            }
        }
        return found;
    }

    private static <E> void check(Executable program, Totality found, Optional<TermDag> term, Witness<E> point) {
        Budget budget = Context.standard().budget();
        Run<E> run = program.in(point.meadow()).run(List.copyOf(point.inputs().values()), budget);
        assertThat(run.outcome()).as("%s", point).isEqualTo(Outcome.TERMINATED);
        assertThat(run.steps()).isLessThanOrEqualTo(found.depth().orElseThrow());
        term.ifPresent(graph -> assertThat(new Evaluator<>(point.meadow(), budget).values(graph, point.inputs()))
                .as("%s", point)
                .containsExactly(run.value().orElseThrow()));
    }
}
