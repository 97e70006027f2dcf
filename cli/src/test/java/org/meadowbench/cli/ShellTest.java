package org.meadowbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class ShellTest {
    @Test
    void aDefinedProgramServesEveryCommand() {
        Ran ran = script("""
                define half.mdw = input v; \\
                    return v/2;
                run half --input=3
                equiv half -e x0*2^-1
                prove x != 0 => x/x = 1 --over meadows
                quit
                run half --input=4
                """);
        assertThat(ran.lines()).startsWith("3/2", "equivalent over fields").doesNotContain("2");
        assertThat(ran.out()).contains("fails over meadows");
        assertThat(ran.status()).isEqualTo(1);
    }

    @Test
    void steppingWaitsAfterEachAction() {
        Ran ran = script("define r = a0.cp(x0); a0.set:mi; y.cp(a0); !\nstep r --input=4\n\nv\nc\n");
        assertThat(ran.lines().subList(1, 5))
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("y = 0, a0 = 0; next: a0.cp(x0)"),
                        line -> assertThat(line).endsWith("a0 = 4"),
                        line -> assertThat(line).isEqualTo("y = 0, a0 = 4; next: a0.set:mi"),
                        line -> assertThat(line).isEqualTo("1/4"));
    }

    @Test
    void anErrorDoesNotEndTheShell() {
        Ran ran = script("defne p = !\ndefine q = a;;b\nrun -e 'open\nrun -e 1+1\n");
        assertThat(ran.err()).contains("Did you mean 'define'?", "q:1:3", "never closed");
        assertThat(ran.lines()).containsExactly("2");
        assertThat(ran.status()).isEqualTo(2);
    }

    @Test
    void completesCommandsOptionsValuesAndFiles() {
        OutputStream nowhere = OutputStream.nullOutputStream();
        try (Cli cli = new Cli(new Console(InputStream.nullInputStream(), nowhere, nowhere, false, false))) {
            Completions completions = new Completions(cli);
            assertThat(completions.of(List.of(), "st")).containsExactly("step", "straighten");
            assertThat(completions.of(List.of("straighten"), "--reg")).containsExactly("--registers");
            assertThat(completions.of(List.of("equiv", "--level"), "s")).containsExactly("sequence", "structure");
            assertThat(completions.of(List.of("run"), "examples/pow")).containsExactly("examples/power.pga");
        }
    }

    private static Ran script(String lines) {
        return Ran.reading(lines, false, "repl");
    }
}
