package org.meadowbench.pga.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extension;
import org.meadowbench.common.Extensions;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.Operation;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

class MachineTest {
    private static final String POWER = "a0.cp(x0); a1.cp(x1); a2.set:1; a3.set:1; a3.set:ai;"
            + "(-a1.test:0; #3; y.cp(a2); !; a2.set:m(a0); a1.set:a(a3))^w";

    private final Context context = Context.standard();
    private final Meadow<?> rationals = Meadows.named("Q", context);

    @Test
    void thePapersPowerTakesThreeStepsARoundAndSevenMore() {
        assertThat(steps(rationals, "2", "10")).isEqualTo(37);
        assertThat(Programs.run(pga(POWER), "Q", "2", "10")).isEqualTo("1024");
        assertThat(Programs.run(pga(POWER), "Z/7", "3", "-1")).isEqualTo("1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "! | 0",
                "a0.set:1; y.cp(a0) | DEADLOCK",
                "a0.set:1; (#1; #3)^w | DEADLOCK",
                "-a0.set:1; !; y.cp(a0); ! | 1",
                "(+a0.test:0)^w | DIVERGES",
                "a1.set:1; (a0.set:a(a1))^w | DIVERGES",
                "a0.cp(x0); a00.set:mi; y.cp(a000); ! | 5",
                "a99999999999999999999.cp(x0); y.cp(a99999999999999999999); ! | 3"
            })
    void outcomesModuloSeven(String text, String expected) {
        assertThat(Programs.run(pga(text), "Z/7", "3")).isEqualTo(expected);
    }

    @Test
    void limitsGiveUnknownAndNameTheirFlag() {
        Limits limits = Limits.defaults();
        assertThat(Programs.run(pga(POWER), rationals, limits.with(Limit.STEPS, 37), "2", "10"))
                .isEqualTo("1024");
        assertThat(Programs.run(pga(POWER), rationals, limits.with(Limit.STEPS, 36), "2", "10"))
                .startsWith("UNKNOWN")
                .endsWith("--max-steps");
        assertThat(Programs.run(
                        pga("a0.cp(x0); (a0.set:m(a0))^w"), rationals, limits.with(Limit.NUMBER_BITS, 999), "5"))
                .startsWith("UNKNOWN")
                .endsWith("--max-bits");
    }

    @Test
    void aRunCanBeFollowedStepByStep() {
        assertThat(trace(pga("a0.set:1; +a0.test:0; !; y.cp(a0); !"), rationals))
                .containsExactly("a0.set:1 1 true", "a0.test:0 1 false", "y.cp(a0) 1 true");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "a0.set:mu | Did you mean 'a0.set:mi'?",
                "a0.set:mu(a1) | Did you mean 'a0.set:m(a1)'?",
                "a0.frobnicate | The methods are cp,",
                "a0.set:a | needs an argument",
                "a0.set:s(a0) | takes no argument",
                "a0.cp(a1) | a0.set:0; a0.set:a(a1)",
                "a0.set:a(x0) | a0.cp(x0)",
                "x0.set:1 | An input can only be copied",
                "y.set:1 | can only be copied to",
                "y0.cp(a0) | The one output is y",
                "b | canon, thread and convert"
            })
    void aBadInstructionIsLocatedEvenWhereItIsUnreachable(String action, String advice) {
        assertThatThrownBy(() -> pga("!;\n  " + action))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("p.pga:2:3:")
                .hasMessageContaining(advice);
    }

    @Test
    void signNeedsASignedMeadow() {
        assertThatThrownBy(() -> Programs.run(pga("a0.cp(x0); a0.set:s; !"), "Z/7", "1"))
                .hasMessageContainingAll("p.pga:1:12", "Z/7", "set:s");
        assertThatThrownBy(() -> Programs.run(Programs.load("p.mdw", "input x;\nreturn abs(x);"), "Q", "1"))
                .hasMessageContainingAll("p.mdw:2:1", "signed-Q");
    }

    @Test
    void inputsGoByPosition() {
        Executable third = pga("a0.cp(x2); y.cp(a0); !");
        assertThat(Programs.run(third, "Q", "1", "2", "3", "4")).isEqualTo("3");
        assertThatThrownBy(() -> third.arguments(List.of(1))).hasMessageContaining("3 inputs (x0, x1, x2), but 1 was");
        assertThatThrownBy(() -> Programs.load("t.term", "b + a").arguments(List.of(1, 2, 3)))
                .hasMessageContaining("2 inputs (a, b), but 3 were");
        assertThat(Programs.load("t.term", "b10 + x1 + b9").inputs())
                .isEqualTo(Input.named(List.of("x0", "x1", "b9", "b10")));
    }

    @Test
    void anInputOfAnyIndexCostsNothing() {
        Executable far = pga("a0.cp(x20000); a1.cp(x1); !");
        assertThat(far.arguments(IntStream.range(0, 30_000).boxed().toList())).containsExactly(1, 20_000);
        assertThatThrownBy(() -> pga("a0.cp(x" + "9".repeat(30) + "); !").arguments(List.of(1)))
                .isInstanceOf(InputException.class);
    }

    @Test
    void aPluginsOperationFlowsFromTermsToInstructions() {
        Operation pair = new Operation("pair", 2);
        Context extended = with(Method.of("set:pair", pair));
        Program program = Notations.read(Source.of("t.term", "pair(a, b)"), extended);
        assertThat(program.sequence()).hasToString("a0.cp(x0); a1.cp(x1); a0.set:pair(a1); y.cp(a0); !");
        assertThat(Machine.load(program, extended).operations()).containsExactly(pair);
        StraightLine line = StraightLine.of(List.of(Step.load(0, "x3"), Step.sign(0), Step.apply(pair, 1, 0)), 1);
        assertThat(Machine.sequence(line, extended)).hasToString("a0.cp(x3); a0.set:s; a1.set:pair(a0); y.cp(a1); !");
        assertThatThrownBy(() -> Machine.operations(with(Method.of("set:a", pair))))
                .hasMessageContainingAll("'meadow'", "'extra'", "'set:a'");
    }

    private Context with(Method method) {
        InstructionSet extra = new InstructionSet() {
            @Override
            public String name() {
                return "extra";
            }

            @Override
            public String description() {
                return "one more method";
            }

            @Override
            public List<Method> methods() {
                return List.of(method);
            }
        };
        Extensions extensions = new Extensions() {
            @Override
            public <P extends Extension> List<P> all(Class<P> point) {
                return Stream.concat(
                                context.extensions().all(point).stream(),
                                Stream.of(extra).filter(point::isInstance))
                        .map(point::cast)
                        .toList();
            }
        };
        return Context.of(extensions, context.budget());
    }

    private <E> long steps(Meadow<E> meadow, String base, String exponent) {
        return pga(POWER)
                .in(meadow)
                .run(List.of(meadow.parse(base), meadow.parse(exponent)), context.budget())
                .steps();
    }

    private <E> List<String> trace(Executable program, Meadow<E> meadow) {
        List<String> lines = new ArrayList<>();
        Execution<E> execution = program.in(meadow).start(List.of(), context.budget());
        for (Action action = execution.next(); execution.step(); action = execution.next()) {
            lines.add(action + " " + meadow.format(execution.value(action.focus())) + " " + execution.reply());
        }
        return lines;
    }

    private static Executable pga(String text) {
        return Programs.load("p.pga", text);
    }
}
