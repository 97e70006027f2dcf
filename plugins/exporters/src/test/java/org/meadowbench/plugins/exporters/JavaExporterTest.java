package org.meadowbench.plugins.exporters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meadowbench.meadow.Operation;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

class JavaExporterTest {
    @Test
    void computesTheSameModuloAPrime(@TempDir Path directory) throws Exception {
        StraightLine program = Samples.random(1, 40, false);
        compile(directory, Samples.export("java", program, Samples.AWKWARD_INPUTS));
        for (List<String> point : List.of(List.of("2", "1", "0", "1"), List.of("1009", "-5", "0", "77"))) {
            assertThat(run(directory, point))
                    .isEqualTo(Samples.value(program, "Z/" + point.get(0), point.subList(1, 4)));
        }
    }

    @Test
    void computesSignsOnRationals(@TempDir Path directory) throws Exception {
        StraightLine program = Samples.random(2, 30, true);
        compile(directory, Samples.export("java", program, Samples.AWKWARD_INPUTS));
        List<String> point = List.of("-7/3", "0", "5");
        assertThat(run(directory, point)).isEqualTo(Samples.value(program, "signed-Q", point));
    }

    @Test
    void splitsALongProgramIntoParts(@TempDir Path directory) throws Exception {
        StraightLine program = Samples.random(3, 3_000, false);
        compile(directory, Samples.export("java", program, Samples.AWKWARD_INPUTS));
        assertThat(run(directory, List.of("1000003", "3", "4", "5")))
                .isEqualTo(Samples.value(program, "Z/1000003", List.of("3", "4", "5")));
    }

    @Test
    void writesTheEmptyProgram(@TempDir Path directory) throws Exception {
        compile(directory, Samples.export("java", StraightLine.zero(), Map.of()));
        assertThat(run(directory, List.of("7"))).isEqualTo("0");
    }

    @Test
    void putsAPluginsOperationInTheInterface(@TempDir Path directory) throws Exception {
        List<Step> steps = List.of(Step.apply(new Operation("pi", 0), 0), Step.apply(new Operation("new", 1), 0));
        String source = Samples.export("java", StraightLine.of(steps, 0), Map.of());
        compile(directory, source);
        assertThat(source).contains("E op_pi();", "E op_new(E x);", "a0 = f.op_new(a0);");
    }

    private static void compile(Path directory, String source) throws IOException {
        Path file = Files.writeString(directory.resolve("AnyName.java"), source);
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-proc:none", "-Xlint:all,-path", "-Werror", file.toString());
        assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    }

    private static String run(Path directory, List<String> arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", ".", "StraightLine"));
        command.addAll(arguments);
        return Samples.run(directory, command);
    }
}
