package org.meadowbench.strategies.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.strategies.Models;
import org.meadowbench.strategies.RandomTerms;

class TapingTest {
    private static final Goal ORDERED = Models.over("ordered");

    private static List<StraightLine> checked(Term term, int registers) {
        List<StraightLine> programs = Taping.programs(term, ORDERED, registers, 20_000_000, Models.budget());
        for (StraightLine program : programs) {
            assertThat(program.registers()).isLessThanOrEqualTo(registers);
            Models.assertComputes(program, term, ORDERED);
        }
        return programs;
    }

    @ParameterizedTest
    @ValueSource(strings = {"sign(x0)", "abs(x0 - x1)", "max(x0, x1)", "min(x0, x1)", "sign(x0)*sign(x1 - abs(x0))"})
    void tiesAndZerosComeOutRight(String term) {
        assertThat(checked(Terms.parse(term), 4)).isNotEmpty();
    }

    @Test
    void randomTermsKeepTheirValues() {
        int programs = 0;
        for (int seed = 0; seed < 60; seed++) {
            programs += checked(RandomTerms.of(seed, 2, 7, true), 5 + seed % 2).size();
        }
        assertThat(programs).isGreaterThan(40);
    }

    @Test
    void aBalancedTreeOfComparisonsFitsHoweverManyVariablesItNeeds() {
        assertThat(checked(tournament(5, 1), 5)).isNotEmpty();
    }

    @Test
    void fieldsWithoutAnOrderHaveNoTape() {
        assertThat(Taping.programs(
                        RandomTerms.of(1, 2, 20, false), Models.over("fields"), 5, 1L << 30, Models.budget()))
                .isEmpty();
    }

    private static Term tournament(int rounds, int number) {
        if (rounds == 0) {
            return Term.variable("x" + number % 3).minus(Term.variable("x" + (3 + number % 11)));
        }
        Term left = tournament(rounds - 1, 2 * number);
        Term right = tournament(rounds - 1, 2 * number + 1);
        return rounds % 2 == 0 ? left.max(right) : left.min(right);
    }
}
