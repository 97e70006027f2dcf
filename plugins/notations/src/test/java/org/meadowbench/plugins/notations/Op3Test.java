package org.meadowbench.plugins.notations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Options;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.pga.machine.Program;

class Op3Test {
    private static final String CODE = """
            t0 = X1^2
            t0 = 3*t0
            X3 = t0-2d
            A = -X3
            a = 1/Z1
            Z3 = A*a
            """;

    @Test
    void theResultIsChosenAndTheInputsAreThoseOfTheFile() {
        Program x = Programs.read("op3", CODE, Options.of("result", "X3"));
        assertThat(x.declaredInputs()).contains(Input.named(List.of("_2d", "X1", "Z1")));
        assertThat(Programs.run(x, "5", "2", "3")).isEqualTo("7");
        assertThat(Programs.run(Programs.read("op3", CODE, Options.of("result", "Z3")), "5", "2", "3"))
                .isEqualTo("-7/3");
    }

    @Test
    void theCandidatesAreListed() {
        assertThatThrownBy(() -> Programs.read("op3", CODE)).hasMessageContaining("--result: X3, Z3.");
        assertThatThrownBy(() -> Programs.read("op3", CODE, Options.of("result", "Y3")))
                .hasMessageContainingAll("'Y3'", "X3, Z3");
    }

    @Test
    void oneCandidateNeedsNoChoice() {
        assertThat(Programs.run(Programs.read("op3", "b = a⁻² // note\r\n\r\na = b × a\r\n"), "4"))
                .isEqualTo("1/4");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"error: no formula | 2:1 | broken", "b = a*a*a | 2:8 | one operation", "2 = a | 2:1 | assignment"})
    void explainsBadLines(String line, String place, String cause) {
        assertThatThrownBy(() -> Programs.read("op3", "a = 1\n" + line))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(":" + place + ":", cause);
    }
}
