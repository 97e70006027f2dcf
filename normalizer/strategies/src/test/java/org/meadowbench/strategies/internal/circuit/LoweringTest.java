package org.meadowbench.strategies.internal.circuit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.strategies.Models;
import org.meadowbench.strategies.RandomTerms;
import org.meadowbench.strategies.internal.Attempts;

class LoweringTest {
    private static Circuit lower(Term term, Goal goal, boolean frugal) {
        return Lowering.lower(TermDag.of(term), new Symbols(), goal, frugal, Models.budget());
    }

    @Property(seed = "1", tries = 500)
    void keepsTheFunction(@ForAll long seed, @ForAll boolean signed, @ForAll boolean frugal) {
        Goal goal = Models.over(signed ? "ordered" : "fields");
        Term term = RandomTerms.of(seed, 2, 1 + Math.floorMod(seed, 12), signed);
        Models.assertEqual(lower(term, goal, frugal).term(), term, goal);
    }

    @Property(seed = "2", tries = 150)
    void fittingKeepsTheFunctionAndMeetsItsLimit(@ForAll long seed, @ForAll @IntRange(min = 3, max = 4) int limit) {
        Goal goal = Models.over("ordered");
        Term term = RandomTerms.of(seed, 3, 14, true);
        Attempts.within(50_000, Models.budget(), budget -> Fitting.fit(lower(term, goal, true), limit, budget))
                .flatMap(Function.identity())
                .ifPresent(fitted -> {
                    assertThat(Needs.of(fitted).at(fitted.root())).isLessThanOrEqualTo(limit);
                    Models.assertEqual(fitted.term(), term, goal);
                });
    }

    @Test
    void fittingMultipliesOutAProductOfNeedySums() {
        Circuit circuit = lower(Terms.parse("(x0*x1 + x2*x3)*(x4*x5 + x6*x7)"), Models.over("fields"), true);
        assertThat(Needs.of(circuit).at(circuit.root())).isEqualTo(4);
        assertThat(Fitting.fit(circuit, 3, Models.budget())).isPresent();
    }

    @Property(seed = "3", tries = 100)
    void numeralsHaveTheirValueAndAreNoLongerThanInBinary(@ForAll long number, @ForAll boolean frugal) {
        Goal goal = Models.over("char0");
        BigInteger magnitude = BigInteger.valueOf(number).abs();
        Circuit circuit = lower(Term.numeral(number), goal, frugal);
        Models.assertEqual(circuit.term(), Term.numeral(number), goal);
        assertThat(circuit.size()).isLessThanOrEqualTo(magnitude.bitLength() + magnitude.bitCount() + 1);
    }

    @ParameterizedTest
    @CsvSource({"1000000000000000000000000, 10", "4294967296, 7", "x0^15, 6", "x0^1024, 11", "x0^0, 1"})
    void numeralsAndPowersTakeShortChains(String text, int mostGates) {
        Goal goal = Models.over("char0");
        Circuit circuit = lower(Terms.parse(text), goal, false);
        assertThat(circuit.size()).isLessThanOrEqualTo(mostGates);
        Models.assertEqual(circuit.term(), Terms.parse(text), goal);
    }
}
