package org.meadowbench.plugins.trig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Options;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.Notations;
import org.meadowbench.pga.machine.Outcome;
import org.meadowbench.pga.machine.Run;

class TrigTest {
    private final Trig trig = new Trig(60);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sin(pi/5)^2 + sin(3*pi/10)^2 - 1       | 0
            sin(pi/14)*sin(3*pi/14)*sin(5*pi/14)   | 1/8
            sin(pi/9)*sin(2*pi/9)*sin(4*pi/9)/sin(pi/3) | 1/4
            1/sin(pi/7) - 1/sin(2*pi/7) - 1/sin(3*pi/7) | 0
            sin(-7*pi/6)                           | 1/2
            sin(10^30*pi)                          | 0
            1/sin(pi/4)                            | 2*sin(pi/4)
            1/sin(pi)                              | 0
            sin(pi/10)                             | sin(pi/10)
            sin(99*pi/202)                         | sin(99*pi/202)
            sin(pi/1000003)                        | sin(pi/1000003)
            3*pi/4                                 | 3*pi/4
            (pi^2 - 1)/(pi + 1)                    | pi-1
            2/(2*pi + 2)                           | 1/(pi+1)
            sin((pi^2 + pi)/(2*pi + 2))            | 1
            sin(1) + sin(-1)                       | 0
            sin(1) + sin(1 + 3*pi)                 | 0
            (sin(1)^2 - 4)/(sin(1) - 2)            | sin(1)+2
            sign(pi - 355/113)                     | -1
            sign(1/(3 - pi))                       | -1
            sign(sin(355))                         | -1
            sign(sin(10^22) + 0.85220084976718880) | -1
            sign(sin(10^22) + 0.85220084976718881) | 1
            sign(sin(1/10^500))                    | 1
            sign(sin(pi/4)^200 - 1/2^100 + (sin(pi/4) - 0.7071067811865475244)^9) | 1
            """)
    void computesExactly(String term, String value) {
        assertThat(trig.format(trig.parse(term))).isEqualTo(value);
    }

    @Property(seed = "1", tries = 60)
    void theAdditionFormulaIsExact(
            @ForAll @IntRange(min = -20, max = 20) int a,
            @ForAll @IntRange(min = 1, max = 12) int b,
            @ForAll @IntRange(min = 1, max = 12) int c) {
        String formula = "sin(x + y) - sin(x)*sin(y + pi/2) - sin(x + pi/2)*sin(y)";
        assertThat(trig.parse(formula.replace("x", "(" + a + ")*pi/" + b).replace("y", "pi/" + c)))
                .isEqualTo(Real.ZERO);
    }

    @Property(seed = "2", tries = 100)
    void valuesSurvivePrintingAndLieWhereFloatingPointSays(
            @ForAll @IntRange(min = -50, max = 50) int a, @ForAll @IntRange(min = 1, max = 24) int b) {
        Real value = trig.parse("sin(sin(%1$d/%2$d) - 1/pi)/(2 + sin((%1$d)*pi/%2$d))".formatted(a, b));
        assertThat(trig.parse(trig.format(value))).isEqualTo(value);
        double expected = Math.sin(Math.sin((double) a / b) - 1 / Math.PI) / (2 + Math.sin(a * Math.PI / b));
        Enclosures enclosures = new Enclosures(40);
        Interval interval = enclosures.of(value.numerator()).divide(enclosures.of(value.denominator()));
        assertThat(interval.low().doubleValue()).isBetween(expected - 1e-12, expected + 1e-12);
        assertThat(interval.high().subtract(interval.low())).isBetween(BigDecimal.ZERO, new BigDecimal("1e-20"));
    }

    @Test
    void aZeroThatIntervalsCannotSettleIsUnknown() {
        Real zero = trig.parse("sin(1)^2 + sin(1 + pi/2)^2 - 1");
        assertThatThrownBy(() -> trig.isZero(zero))
                .isInstanceOf(LimitException.class)
                .hasMessageContaining("precision");
        assertThatThrownBy(() -> trig.inverse(zero)).isInstanceOf(LimitException.class);
    }

    @Test
    void thePrecisionIsAnOption() {
        String tiny = "sign(sin(1)^2 + sin(1 + pi/2)^2 - 1 + 1/10^80)";
        assertThatThrownBy(() -> trig.parse(tiny)).isInstanceOf(LimitException.class);
        Meadow<?> finer = new TrigProvider().create(Context.standard().with(Options.of("precision", "100")));
        assertThat(finer.parse(tiny)).isEqualTo(Real.ONE);
    }

    @ParameterizedTest
    @CsvSource({
        "dft8-bin.mdw, 0 1 2 3 4 5 6 7 8, 1296",
        "dft8-bin.mdw, 1 1 2 3 4 5 6 7 8, 64*sin(pi/4)+64",
        "dft8-bin.mdw, 2 1 0 -1 0 1 0 -1 0, 16",
        "sinc.pga, 0, 1",
        "sinc.pga, 1/6, 3/pi"
    })
    void theExamplesRun(String file, String inputs, String value) {
        assertThat(run(Source.read(Path.of("../../examples/trig", file), Limits.defaults()), inputs)
                        .value())
                .contains(trig.parse(value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a0.set:sin", "a1.set:pi; a0.set:m(a1); a0.set:m(a0)"})
    void endlessGrowthEndsAsUnknown(String body) {
        assertThat(run(Source.of("p.pga", "a0.cp(x0); (" + body + ")^w"), "1").outcome())
                .isEqualTo(Outcome.UNKNOWN);
    }

    private Run<Real> run(Source program, String inputs) {
        Context context = Context.standard();
        return Machine.load(Notations.read(program, context), context)
                .in(trig)
                .run(Pattern.compile(" ").splitAsStream(inputs).map(trig::parse).toList(), context.budget());
    }
}
