package org.meadowbench.plugins.exporters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.meadowbench.common.Context;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.Notations;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

class TextExportersTest {
    private final Context context = Context.standard();

    @Test
    void mdwReadsBackAsTheSameFunction() {
        Meadow<?> rationals = Meadows.named("signed-Q", context);
        for (int seed = 0; seed < 20; seed++) {
            StraightLine program = Samples.random(seed, 25, true);
            Map<String, String> inputs = seed % 2 == 0 ? Samples.AWKWARD_INPUTS : Samples.inputs("while", "x0", "s");
            Source source = Source.of("exported.mdw", Samples.export("mdw", program, inputs));
            List<String> point = List.of("-2", "1/3", String.valueOf(seed % 3));
            assertThat(run(Machine.load(Notations.read(source, context), context), rationals, point))
                    .isEqualTo(Samples.value(program, "signed-Q", point));
        }
    }

    @Test
    void latexKeepsNamesAsText() {
        StraightLine program = StraightLine.of(List.of(Step.load(10, "x1"), Step.add(10, 2), Step.invert(10)), 10);
        assertThat(Samples.export("latex", program, Samples.inputs("x0", "\\a_%é")))
                .endsWith("""
                        \\begin{flushleft}
                        $a_{10}.\\texttt{cp}(x_{1})$;
                        $a_{10}.\\texttt{set:a}(a_{2})$;
                        $a_{10}.\\texttt{set:mi}$;
                        $y.\\texttt{cp}(a_{10})$;
                        $!$

                        where $x_{1}$ is \\texttt{\\symbol{92}a\\symbol{95}\\symbol{37}<U+00E9>}.
                        \\end{flushleft}
                        """);
    }

    private <E> String run(Executable executable, Meadow<E> meadow, List<String> point) {
        List<E> inputs = point.stream().map(meadow::parse).toList();
        return meadow.format(
                executable.in(meadow).run(inputs, context.budget()).value().orElseThrow());
    }
}
