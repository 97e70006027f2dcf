package org.meadowbench.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meadowbench.common.Context;
import org.meadowbench.common.FaultException;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

class VerificationTest {
    private static final StraightLine UNIT =
            StraightLine.of(List.of(Step.load(0, "x0"), Step.load(1, "x0"), Step.invert(1), Step.multiply(0, 1)), 0);

    private final Context context = Context.standard();
    private final Theory fields = Programs.theory("fields");

    @Test
    void acceptsARightProgram() {
        Executable source = Programs.load("input x; if (x == 0) { return 0; } return 1;");
        assertThat(Verification.sample(source, UNIT, fields, context)).isGreaterThan(20);
        assertThat(Verification.prove(source, UNIT, fields, context).verdict())
                .isEqualTo(Equivalence.Verdict.EQUIVALENT);
    }

    @Test
    void samplingSeesCharacteristicTwo() {
        Executable source = Programs.load("(2*x)/(2*x)");
        assertThatThrownBy(() -> Verification.sample(source, UNIT, fields, context))
                .isInstanceOf(FaultException.class)
                .hasMessageContaining("Z/2 at {x=1}");
        assertThat(Verification.sample(source, UNIT, Programs.theory("char0"), context))
                .isPositive();
    }

    @Test
    void provingSeesWhatSamplingMisses() {
        Executable source = Programs.load("input x; if (x == 0 || x == 123456789) { return 0; } return 1;");
        Theory char0 = Programs.theory("char0");
        assertThat(Verification.sample(source, UNIT, char0, context)).isPositive();
        assertThatThrownBy(() -> Verification.prove(source, UNIT, char0, context))
                .isInstanceOf(FaultException.class)
                .hasMessageContaining("123456789");
    }

    @Test
    void anInputThatTheSourceLacksIsAFault() {
        assertThatThrownBy(() -> Verification.sample(Programs.load("1"), UNIT, fields, context))
                .isInstanceOf(FaultException.class);
    }
}
