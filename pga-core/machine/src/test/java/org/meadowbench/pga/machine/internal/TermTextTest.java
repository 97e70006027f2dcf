package org.meadowbench.pga.machine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.meadowbench.pga.machine.Input;

class TermTextTest {
    @Test
    void aLegendNamesEveryInputOrNone() {
        Input same = new Input("x1", "x1");
        assertThat(TermText.legend(List.of(new Input("x0", "p"), same))).isEqualTo("x0 = p, x1 = x1");
        assertThat(TermText.legend(List.of(new Input("x0", "x0"), same))).isEmpty();
    }
}
