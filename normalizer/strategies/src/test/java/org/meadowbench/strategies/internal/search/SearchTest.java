package org.meadowbench.strategies.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.strategies.Models;
import org.meadowbench.strategies.RandomTerms;
import org.meadowbench.strategies.internal.allocation.Room;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.CircuitBuilder;
import org.meadowbench.strategies.internal.circuit.Gate;
import org.meadowbench.strategies.internal.circuit.Lowering;
import org.meadowbench.strategies.internal.circuit.Symbols;
import org.meadowbench.strategies.internal.samples.Samples;

class SearchTest {
    private static Circuit lower(Term term, Goal goal) {
        return Lowering.lower(TermDag.of(term), new Symbols(), goal, false, Models.budget());
    }

    private static Candidate start(Circuit circuit) {
        return Candidate.of(circuit, Room.of(Goal.ANY), 10_000, Models.budget()).orElseThrow();
    }

    static Stream<Object[]> laws() {
        return Stream.concat(
                Laws.OF_MEADOWS.stream().map(law -> new Object[] {law, "fields"}),
                Laws.OF_SIGNS.stream().map(law -> new Object[] {law, "ordered"}));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void everyLawHolds(String law, String theory) {
        String[] sides = law.split(" = | -> ", -1);
        Models.assertEqual(Terms.parse(sides[0]), Terms.parse(sides[1]), Models.over(theory));
    }

    @Property(seed = "1", tries = 60)
    void evidentStepsKeepTheFunctionWithoutAProof(@ForAll long seed, @ForAll boolean signed) {
        Goal goal = Models.over(signed ? "ordered" : "fields");
        Term term = RandomTerms.of(seed, 2, 10, signed);
        Circuit circuit = lower(term, goal);
        Samples samples = new Samples(circuit, goal.theory(), Models.budget());
        new Annealing(new Laws(signed), samples, Cost.LENGTH)
                .run(start(circuit), false, 150_000, Models.budget()).stream()
                        .reduce((earlier, later) -> later)
                        .ifPresent(last -> Models.assertComputes(last.code().program(), term, goal));
    }

    @Property(seed = "2", tries = 40)
    void guessesThatAreKeptKeepTheFunction(@ForAll long seed, @ForAll @IntRange(max = 4) int which) {
        Goal goal = Models.over(
                List.of("fields", "ordered", "char0", "char2", "GF(4)").get(which));
        Term term = RandomTerms.of(seed, 2, 7, goal.theory().isOrdered());
        Candidate start = start(lower(term, goal));
        Candidate found =
                new Search(start.circuit(), goal, proved -> {}, Models.budget()).improve(List.of(start), 800_000);
        assertThat(found.code().steps()).isLessThanOrEqualTo(start.code().steps());
        Models.assertComputes(found.code().program(), term, goal);
    }

    // Each differs from x0 at one point, or in one characteristic, that no sample has.
    @ParameterizedTest
    @CsvSource({"x0*(x0^2 - 1009)/(x0^2 - 1009), char0", "x0*10007/10007, fields", "x0*sign((x0^2 - 2)^2), ordered"})
    void whatOnlyTheSamplesAgreeWithIsNotKept(String text, String theory) {
        Goal goal = Models.over(theory);
        Term term = Terms.parse(text);
        Candidate start = start(lower(term, goal));
        Term found = new Search(start.circuit(), goal, proved -> {}, Models.budget())
                .improve(List.of(start), 2_000_000)
                .circuit()
                .term();
        assertThat(goal.theory().feasibility(List.of(Relation.nonZero(found.minus(term))), Models.budget()))
                .isInstanceOf(Feasibility.Infeasible.class);
    }

    @Test
    void theLawsOfRingsProveNoCancellation() {
        CircuitBuilder builder = new CircuitBuilder(new Symbols(), 8);
        int x = builder.make(Gate.INPUT, Circuit.NONE, Circuit.NONE, 0);
        int doubled = builder.add(x, x);
        Circuit ring = builder.build(builder.subtract(doubled, x));
        Circuit unit = builder.build(builder.multiply(x, builder.invert(x)));
        assertThat(RingProof.equal(ring, ring.root(), new Shape.Hole(x), Models.budget()))
                .isTrue();
        assertThat(RingProof.equal(unit, unit.root(), Shape.Constant.ONE, Models.budget()))
                .isFalse();
    }
}
