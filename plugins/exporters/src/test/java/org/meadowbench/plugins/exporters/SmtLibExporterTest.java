package org.meadowbench.plugins.exporters;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.Context;
import com.microsoft.z3.Solver;
import com.microsoft.z3.Status;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.meadowbench.meadow.Operation;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

class SmtLibExporterTest {
    @Test
    void z3ComputesTheSameValues() {
        for (int seed = 0; seed < 10; seed++) {
            StraightLine program = Samples.random(seed, 20, true);
            String[] value = (Samples.value(program, "signed-Q", List.of("-2", "0", "3")) + "/1").split("/", -1);
            String expected = value[0].startsWith("-") ? "(- " + value[0].substring(1) + ".0)" : value[0] + ".0";
            String script = Samples.export("smtlib", program, Samples.AWKWARD_INPUTS);
            String equation = "(= (y (- 2.0) 0.0 3.0) (/ " + expected + " " + value[1] + ".0))";
            assertThat(check(script + "(assert " + equation + ")")).isEqualTo(Status.SATISFIABLE);
            assertThat(check(script + "(assert (not " + equation + "))")).isEqualTo(Status.UNSATISFIABLE);
        }
    }

    @Test
    void z3ProvesAPropertyOfAllInputs() {
        List<Step> steps = List.of(Step.load(0, "x0"), Step.invert(0), Step.load(1, "x0"), Step.multiply(0, 1));
        String script = Samples.export("smtlib", StraightLine.of(steps, 0), Samples.inputs("y"))
                + "(declare-const v Real) (assert (distinct (y v) 1.0))";
        assertThat(check(script)).isEqualTo(Status.SATISFIABLE);
        assertThat(check(script + "(assert (distinct v 0.0))")).isEqualTo(Status.UNSATISFIABLE);
    }

    @Test
    void leavesAPluginsOperationUninterpreted() {
        List<Step> steps = List.of(Step.apply(new Operation("pi", 0), 0), Step.apply(new Operation("sin", 1), 0));
        String script = Samples.export("smtlib", StraightLine.of(steps, 0), Map.of());
        assertThat(check(script + "(assert (= y 5.0))")).isEqualTo(Status.SATISFIABLE);
        assertThat(check(script + "(assert (distinct y (op_sin op_pi)))")).isEqualTo(Status.UNSATISFIABLE);
    }

    private static Status check(String script) {
        try (Context z3 = new Context()) {
            Solver solver = z3.mkSolver();
            solver.fromString(script);
            return solver.check();
        }
    }
}
