package org.meadowbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.algebra.forms.Case;
import org.meadowbench.algebra.forms.NormalForms;
import org.meadowbench.analysis.internal.solving.Points;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;

/** Tables of cases over ordered fields, which need Z3, and for whole programs. */
class CasesOfProgramsTest {
    private final Context context = Context.standard();
    private final Theory ordered = Programs.theory("ordered");

    @Test
    void partialPivotingReadsAsCramersRule() {
        assertThat(table("@algorithms/solve2_partial_pivot.mdw"))
                .containsExactly("[x0*x3 - x1*x2 != 0] (x3*x4 - x1*x5)/(x0*x3 - x1*x2)", "[x0*x3 - x1*x2 = 0] 0");
    }

    @Test
    void casesWithOneValueAreJoined() {
        assertThat(table("@max.pga")).containsExactly("[x0 >= x1] x0", "[x0 < x1] x1");
        assertThat(table("sign(x)*sign(y)")).containsExactly("[x0*x1 > 0] 1", "[x0*x1 < 0] -1", "[x0*x1 = 0] 0");
        assertThat(table("@algorithms/huber_loss.mdw")).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@algorithms/limiter_minmod.mdw",
                "@algorithms/limiter_superbee.mdw",
                "@algorithms/hll_flux.mdw",
                "@algorithms/huber_loss.mdw",
                "@algorithms/smith_div_re.mdw",
                "@algorithms/loop_bubble_sort3.mdw",
                "@algorithms/ec_add_x.mdw",
                "sign(x^2*y)/(abs(x) - y) + max(x*y, 1/x)",
                "sign(x/(y + 1))*sign(x - y) + sign(-x - 1)"
            })
    void eachPointMeetsOneCaseWhichHasTheProgramsValue(String text) {
        Executable program = Programs.load(text);
        List<Case> cases = cases(program);
        Points<?> points = new Points<>(
                ordered.models().get(0),
                program.inputs().stream().map(Input::variable).toList());
        for (int index = 0; index < 400; index++) {
            check(program, cases, points.sample(index));
        }
    }

    private <E> void check(Executable program, List<Case> cases, Witness<E> point) {
        assertThat(cases)
                .as("%s", point)
                .filteredOn(each -> point.meets(each.conditions(), context.budget()))
                .map(each -> new Evaluator<>(point.meadow(), context.budget()).value(each.value(), point.inputs()))
                .containsExactly(Programs.run(program, point).value().orElseThrow());
    }

    private List<Case> cases(Executable program) {
        return NormalForms.cases(
                Totality.withTerm(program, ordered, context).term().orElseThrow(), ordered, context);
    }

    private List<String> table(String program) {
        return cases(Programs.load(program)).stream()
                .map(each -> each.conditions() + " " + each.value())
                .toList();
    }
}
