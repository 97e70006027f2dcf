package org.meadowbench.pga.machine.straight;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.common.Context;
import org.meadowbench.common.Source;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.Notations;

class AssignmentsTest {
    private static Optional<StraightLine> read(String text) {
        Context context = Context.standard();
        return StraightLine.from(Machine.load(Notations.read(Source.of("p.pga", text), context), context));
    }

    @Test
    void keepsTheStepsUpToTheLastOutput() {
        assertThat(read("a7.cp(x2); y.cp(a7); #2; a7.set:ai; a3.set:1; a7.set:a(a3); y.cp(a7); a7.set:0; !"))
                .contains(StraightLine.of(List.of(Step.load(0, "x2"), Step.one(1), Step.add(0, 1)), 0));
    }

    @Test
    void aProgramWithoutOutputIsZero() {
        assertThat(read("a0.set:1; !")).contains(StraightLine.zero());
    }

    @ParameterizedTest
    @ValueSource(strings = {"a0.cp(x0); +a0.test:0; y.cp(a0); !", "(a0.set:1)^w", "a0.set:1; y.cp(a0)"})
    void testsLoopsAndInactionAreNotStraightLine(String text) {
        assertThat(read(text)).isEmpty();
    }
}
