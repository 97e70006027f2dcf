package org.meadowbench.strategies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.InputException;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.pga.machine.straight.Straightened;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Needs;
import org.meadowbench.strategies.internal.circuit.Symbols;
import org.meadowbench.strategies.internal.three.ThreeVariables;

class ConstructionsTest {
    private static StraightLine straighten(Term term, Goal goal, String strategy) {
        return Straightener.straighten(term, goal, strategy, Models.context()).program();
    }

    @Property(seed = "1", tries = 120)
    void threeVariablesSuffice(@ForAll long seed, @ForAll boolean signed) {
        Goal goal = Models.over(signed ? "ordered" : "fields");
        Term term = RandomTerms.of(seed, signed ? 2 : 3, 1 + Math.floorMod(seed, 5), signed);
        StraightLine program = straighten(term, goal, "three");
        assertThat(program.registers()).isLessThanOrEqualTo(3);
        Models.assertComputes(program, term, goal);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "x0*x1 + x1*x2 + x2*x0; fields",
                "(x0*x1 - x2^3)/(x0^3*x1 + 5*x1*x2 - 7*x0*x2^2 + 1); fields",
                "1/(x0^5 + x0^3 + x1^3*x2^6); fields",
                "sign(x0*x1 - x2^3*x0 + x1*x2)/(x0*x1 + x1*x2 + x2*x0); ordered",
                "max(x0*x1, min(x1, x2)); ordered"
            })
    void threeVariablesSufficeWhereInputsAreDividedBy(String text, String theory) {
        Goal goal = Models.over(theory);
        Term term = Terms.parse(text);
        StraightLine program = straighten(term, goal, "three");
        assertThat(program.registers()).isLessThanOrEqualTo(3);
        Models.assertComputes(program, term, goal);
        Circuit four = ThreeVariables.circuit(term, new Symbols(), goal, true, Models.context());
        assertThat(Needs.of(four).at(four.root())).isLessThanOrEqualTo(4);
        Models.assertEqual(four.term(), term, goal);
    }

    @Property(seed = "2", tries = 60)
    void thePaperKeepsItsBounds(@ForAll long seed, @ForAll boolean signed) {
        Goal goal = Models.over(signed ? "ordered" : "fields");
        Term term = RandomTerms.of(seed, 2, 1 + Math.floorMod(seed, 3), signed);
        StraightLine program = straighten(term, goal, "paper");
        assertThat(program.registers()).isLessThanOrEqualTo(signed ? 8 : 5);
        Models.assertComputes(program, term, goal);
    }

    @Test
    void thePaperReachesItsBoundOfFive() {
        Term term = Terms.parse("(x0*x1 + x1*x2)/(x0*x2 + x1^2) + (x0*x2 + x1*x2)/(x0*x1 + x2^2)");
        assertThat(straighten(term, Models.over("fields"), "paper").registers()).isEqualTo(5);
        assertThatThrownBy(() -> straighten(term, Models.over("fields").withRegisters(4), "paper"))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("takes 5 variables");
    }

    @Test
    void aUnaryNumeralThatIsTooLongNamesTheLimit() {
        assertThatThrownBy(() -> straighten(Terms.parse("10^30*x0"), Models.over("fields"), "paper"))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("--max-output");
    }

    @Test
    void thePapersFirstExampleTakesEightInstructions() {
        Term term = Terms.parse("1/((x0 + 2)*x0)");
        Straightened result = Straightener.straighten(term, Models.over("fields"), "shortest", Models.context());
        assertThat(result.optimal()).isTrue();
        assertThat(result.program().length()).isEqualTo(8);
        Models.assertComputes(result.program(), term, Models.over("fields"));
    }

    @Test
    void shortestMinimisesOnlyLength() {
        assertThatThrownBy(() -> straighten(Term.ONE, Models.over("fields").withCost(Cost.INVERSIONS), "shortest"))
                .isInstanceOf(InputException.class);
    }
}
