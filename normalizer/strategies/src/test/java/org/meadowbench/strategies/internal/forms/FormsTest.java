package org.meadowbench.strategies.internal.forms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.strategies.Models;
import org.meadowbench.strategies.RandomTerms;
import org.meadowbench.strategies.internal.allocation.Room;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Lowering;
import org.meadowbench.strategies.internal.circuit.Symbols;
import org.meadowbench.strategies.internal.search.Candidate;

class FormsTest {
    private static final long WORK = 300_000;

    private static Forms forms(Term term, Goal goal) {
        return new Forms(term, goal.theory(), Models.context());
    }

    @Property(seed = "1", tries = 150)
    void localFormsKeepTheFunction(@ForAll long seed, @ForAll boolean signed) {
        Goal goal = Models.over(signed ? "ordered" : "fields");
        Term term = RandomTerms.of(seed, 2, 1 + Math.floorMod(seed, 10), signed);
        Forms forms = forms(term, goal);
        Stream.of(forms.local(WORK), forms.lifted(2, WORK), forms.forCost(Cost.INVERSIONS))
                .flatMap(List::stream)
                .distinct()
                .forEach(form -> Models.assertEqual(form, term, goal));
    }

    @Property(seed = "2", tries = 60)
    void formsByCasesKeepTheFunction(@ForAll long seed, @ForAll boolean signed) {
        Goal goal = Models.over(signed ? "ordered" : "fields");
        Term term = RandomTerms.of(seed, 2, 1 + Math.floorMod(seed, 6), signed);
        forms(term, goal).byCases(10 * WORK).forEach(form -> Models.assertEqual(form, term, goal));
    }

    @Property(seed = "3", tries = 60)
    void flattenedNestsKeepTheFunction(@ForAll long seed) {
        Random random = new Random(seed);
        List<Term> wires = new ArrayList<>(
                Stream.of("x0", "x1", "x2 + 1", "x3").map(Terms::parse).toList());
        for (int i = 0; i < 6; i++) {
            Collections.shuffle(wires, random);
            Term first = wires.get(0);
            Term second = wires.get(1);
            Term less = first.minus(second).sign().plus(Term.ONE);
            Term greater = first.minus(second).sign().minus(Term.ONE);
            wires.set(0, random.nextBoolean() ? first.min(second) : Term.select(less, first, second));
            wires.set(1, random.nextBoolean() ? first.max(second) : Term.select(greater, first, second));
        }
        Goal goal = Models.over("ordered");
        Term term = wires.get(0).times(wires.get(1)).plus(wires.get(2));
        assertThat(forms(term, goal).flattened(WORK))
                .isNotEmpty()
                .allSatisfy(form -> Models.assertEqual(form, term, goal));
    }

    @Test
    void theMedianOfANetworkOfSevenFitsInFourVariables() {
        List<Term> wires = new ArrayList<>(
                IntStream.range(0, 7).mapToObj(i -> Term.variable("x" + i)).toList());
        for (String pair : "05 03 16 24 01 35 26 23 36 45 14 13 34".split(" ", -1)) {
            int low = pair.charAt(0) - '0';
            int high = pair.charAt(1) - '0';
            Term least = wires.get(low).min(wires.get(high));
            wires.set(high, wires.get(low).max(wires.get(high)));
            wires.set(low, least);
        }
        Goal goal = Models.over("ordered");
        Term flat = forms(wires.get(3), goal).flattened(10 * WORK).get(0);
        Circuit circuit = Lowering.lower(TermDag.of(flat), new Symbols(), goal, true, Models.budget());
        Candidate fitted =
                Candidate.of(circuit, Room.of(4), 10_000, Models.budget()).orElseThrow();
        Models.assertComputes(fitted.code().program(), wires.get(3), goal);
    }

    @Test
    void anIntegerIsCancelledOnlyWhereItHasAnInverse() {
        Term term = Terms.parse("6*x0/2");
        assertThat(Coefficients.fold(term, Models.over("char0").theory())).isEqualTo(Terms.parse("3*x0"));
        assertThat(Coefficients.fold(term, Models.over("fields").theory())).isEqualTo(term);
    }

    @Test
    void aSelectionOnAFlagKeepsItsMeaning() {
        Goal goal = Models.over("fields");
        List<Term> parts = List.of(Term.ZERO, Term.ONE, Term.variable("x0"));
        for (int choice = 0; choice < 27; choice++) {
            Term flag = Term.select(parts.get(choice % 3), parts.get(choice / 3 % 3), parts.get(choice / 9));
            Term term = Term.select(flag, Term.variable("x1"), Term.variable("x2"));
            Models.assertEqual(Guards.merge(term), term, goal);
        }
    }
}
