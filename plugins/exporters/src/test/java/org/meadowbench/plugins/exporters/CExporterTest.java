package org.meadowbench.plugins.exporters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meadowbench.meadow.Operation;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

class CExporterTest {
    @BeforeEach
    void needsACompiler() {
        assumeTrue(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .anyMatch(folder -> new File(folder, "gcc").canExecute()),
                "gcc is not installed");
    }

    @Test
    void computesTheSameModuloAPrime(@TempDir Path directory) throws Exception {
        StraightLine program = Samples.random(4, 60, false);
        for (String prime : List.of("2", "7", "4294967291")) {
            compile(directory, Samples.export("c", program, Samples.AWKWARD_INPUTS), "-DMEADOW_P=" + prime);
            for (List<String> point : List.of(List.of("0", "0", "0"), List.of("-1", "1", "123456789012"))) {
                assertThat(run(directory, point)).isEqualTo(Samples.value(program, "Z/" + prime, point));
            }
        }
    }

    @Test
    void computesSignsOnDoubles(@TempDir Path directory) throws Exception {
        List<Step> steps =
                List.of(Step.load(0, "x0"), Step.sign(0), Step.load(1, "x1"), Step.invert(1), Step.add(0, 1));
        compile(directory, Samples.export("c", StraightLine.of(steps, 0), Samples.AWKWARD_INPUTS), "-O2");
        assertThat(run(directory, List.of("-3", "4", "9"))).isEqualTo("-0.75");
        assertThat(run(directory, List.of("2.5", "0", "9"))).isEqualTo("1");
    }

    @Test
    void takesTheUsersField(@TempDir Path directory) throws Exception {
        Files.writeString(directory.resolve("field.h"), """
                typedef int field_t;
                #define field_one() 1
                #define field_op_twice(x) (2 * (x))
                #define field_print(x) printf("%d\\n", x)
                """);
        List<Step> steps = List.of(Step.one(0), Step.apply(new Operation("twice", 1), 0));
        compile(directory, Samples.export("c", StraightLine.of(steps, 0), Map.of()), "-DMEADOW_FIELD=\"field.h\"");
        assertThat(run(directory, List.of())).isEqualTo("2");
    }

    private static void compile(Path directory, String source, String flag) throws IOException, InterruptedException {
        Files.writeString(directory.resolve("program.c"), source);
        Samples.run(
                directory,
                List.of(
                        "gcc",
                        "-std=c99",
                        "-pedantic",
                        "-Wall",
                        "-Wextra",
                        "-Werror",
                        "-DMEADOW_MAIN",
                        flag,
                        "program.c"));
    }

    private static String run(Path directory, List<String> arguments) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(directory.resolve("a.out").toString()));
        command.addAll(arguments);
        return Samples.run(directory, command);
    }
}
