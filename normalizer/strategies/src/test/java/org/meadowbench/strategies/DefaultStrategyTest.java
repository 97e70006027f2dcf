package org.meadowbench.strategies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.pga.machine.straight.Straightened;

class DefaultStrategyTest {
    private static StraightLine straighten(Term term, Goal goal) {
        StraightLine program =
                Straightener.straighten(term, goal, Models.context()).program();
        assertThat(program.registers()).isLessThanOrEqualTo(goal.registers().orElse(5));
        return program;
    }

    private static StraightLine checked(Term term, Goal goal) {
        StraightLine program = straighten(term, goal);
        Models.assertComputes(program, term, goal);
        return program;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x0 - x0; fields; 1",
                "x0*x0/x0; fields; 3",
                "x0/x0*(x1/x0); fields; 6",
                "x0^2 + 2*x0*x1 + x1^2; fields; 6",
                "6*x0/6; char0; 3",
                "x0^4 + x0 + x0; GF(4); 3",
                "abs(x0)*sign(x0); ordered; 3",
                "max(x0, x1) + min(x0, x1); ordered; 5",
                "max(x0, x1); ordered; 14"
            })
    void findsShortCode(String term, String theory, int longest) {
        assertThat(checked(Terms.parse(term), Models.over(theory)).length()).isLessThanOrEqualTo(longest);
    }

    @Test
    void keepsWhatCharacteristicTwoNeeds() {
        assertThat(checked(Terms.parse("2*x0/2"), Models.over("fields")).inversions())
                .isPositive();
    }

    @Test
    void theSameQuestionGivesTheSameProgram() {
        Term term = Terms.parse("(x0 + 3*x1)^2/(x1 - x0) + x0*x1");
        assertThat(straighten(term, Models.over("fields"))).isEqualTo(straighten(term, Models.over("fields")));
    }

    @Test
    void minimisesTheCostThatIsAskedFor() {
        Term products = Terms.parse("x0*x2 + x0*x3 + x1*x2 + x1*x3 + 1000*x0");
        assertThat(checked(products, Models.over("fields").withCost(Cost.MULTIPLICATIONS))
                        .multiplications())
                .isOne();
        Term quotients = Terms.parse("1/x0 + 1/x1");
        assertThat(checked(quotients, Models.over("ordered").withCost(Cost.INVERSIONS))
                        .inversions())
                .isOne();
    }

    @Test
    void fitsInThreeVariablesWhatNeedsFourAsATree() {
        checked(
                Terms.parse("(x0*x1 + x2*x3)/(x0*x2 - x1*x3)"),
                Models.over("fields").withRegisters(3));
    }

    @Test
    void onTwoVariablesGivesAProgramOrTheReason() {
        Goal two = Models.over("fields").withRegisters(2);
        checked(Terms.parse("x0*x1 + x0*x2"), two);
        assertThatThrownBy(() -> straighten(Terms.parse("x0*x1 + x1*x2 + x2*x0"), two))
                .isInstanceOf(LimitException.class)
                .hasMessageContainingAll("there is no program on 2 variables", "Z/2", "--registers 3");
    }

    @Test
    void aLongChainOfBranchesStaysLinear() {
        int branches = 20_000;
        Term value = Term.variable("x0");
        for (int i = 0; i < branches; i++) {
            Term sum = Term.variable("x" + i % 3).plus(value);
            value = Term.select(sum, value.negate(), value.times(sum)).inverse();
        }
        assertThat(straighten(value, Models.over("fields")).length()).isLessThanOrEqualTo(15 * branches);
    }

    @Test
    void theOrderOfALongProgramOnThreeVariablesIsRecovered() {
        StraightLine source = RandomTerms.mixing(1, 3, 12_000);
        assertThat(checked(source.term(), Models.over("Z/7")).length()).isLessThanOrEqualTo(source.length());
    }

    @Test
    void aKnownProgramThatFitsIsNeverExceeded() {
        StraightLine source = RandomTerms.mixing(1, 5, 12_000);
        assertThat(checked(source.term(), Models.over("Z/7").knowing(source)).length())
                .isLessThanOrEqualTo(source.length());
    }

    @Test
    void aPluginsOperationsFlowThrough() {
        Term angle = Term.apply(new Operation("pi", 0), List.of()).times(Term.variable("x0"));
        Term sine = Term.apply(new Operation("sin", 1), List.of(angle));
        Term term = Term.apply(new Operation("atan2", 2), List.of(sine, Term.variable("x1")));
        for (String strategy : List.of("default", "paper", "three", "shortest")) {
            Goal goal = Models.over("fields");
            Term computed = Straightener.straighten(term, goal, strategy, Models.context())
                    .program()
                    .term();
            assertThat(goal.theory().feasibility(List.of(Relation.nonZero(computed.minus(term))), Models.budget()))
                    .as(strategy)
                    .isInstanceOf(Feasibility.Infeasible.class);
        }
    }

    @Test
    void aProgramInHandIsNotLostToTheClock() {
        Term term = Terms.parse("(x0 + x1)*x0 + x0*x1");
        Goal goal = Models.over("fields");
        // Nine of the ten minutes are as good as gone.
        Context late = Models.context().with(Models.budget().endingAfter(Duration.ofMinutes(1)));
        Straightened result = Straightener.straighten(term, goal, late);
        assertThat(result.hurried()).isTrue();
        Models.assertComputes(result.program(), term, goal);
        assertThat(Straightener.straighten(term, goal, Models.context()).hurried())
                .isFalse();
    }

    @Test
    void nestedComparisonsFitAlsoWithoutTimeToSearch() {
        // Dynamic time warping of x0..x3 against x4..x7.
        Term[][] distance = new Term[4][4];
        for (int i = 0; i < 4; i++) {
            for (int j = 0; j < 4; j++) {
                Term before = i > 0 && j > 0
                        ? distance[i - 1][j].min(distance[i][j - 1].min(distance[i - 1][j - 1]))
                        : i > 0 ? distance[i - 1][0] : j > 0 ? distance[0][j - 1] : Term.ZERO;
                distance[i][j] =
                        Terms.parse("abs(x" + i + " - x" + (4 + j) + ")").plus(before);
            }
        }
        Goal goal = Models.over("ordered");
        Context late = Models.context().with(Models.budget().endingAfter(Duration.ofMinutes(4)));
        StraightLine program =
                Straightener.straighten(distance[3][3], goal, late).program();
        assertThat(program.registers()).isLessThanOrEqualTo(5);
        Models.assertComputes(program, distance[3][3], goal);
    }

    @Test
    void straighteningNeedsFieldsAndInputs() {
        assertThatThrownBy(() -> straighten(Term.ONE, Models.over("Z/6"))).hasMessageContaining("only in a field");
        assertThatThrownBy(() -> straighten(Term.variable("p"), Models.over("fields")))
                .hasMessageContaining("no input");
    }
}
