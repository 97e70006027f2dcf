package org.meadowbench.plugins.exporters;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.pga.machine.straight.Exporter;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

/** Seeded straight-line programs, and their values by direct evaluation. */
final class Samples {
    /** Names that are keywords, auxiliary variables or no identifiers in some target language. */
    static final Map<String, String> AWKWARD_INPUTS = inputs("int", "a0", "x0\"); */ \\end{document} $");

    private Samples() {}

    static Map<String, String> inputs(String... names) {
        Map<String, String> inputs = new LinkedHashMap<>();
        Arrays.stream(names).forEach(name -> inputs.put("x" + inputs.size(), name));
        return inputs;
    }

    /** A program on three inputs whose result sums all its variables, one of which starts unassigned. */
    static StraightLine random(long seed, int length, boolean signed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Step> steps = new ArrayList<>(List.of(Step.load(0, "x0"), Step.load(1, "x1"), Step.load(2, "x2")));
        steps.addAll(List.of(Step.add(7, 1), Step.invert(7), Step.zero(1), Step.add(1, 0), Step.one(3)));
        for (int count = 0; count < length; count++) {
            int focus = random.nextInt(4);
            int other = random.nextInt(4);
            steps.add(
                    switch (random.nextInt(7)) {
                        case 0 -> Step.negate(focus);
                        case 1 -> Step.invert(focus);
                        case 2 -> Step.multiply(focus, other);
                        case 3 -> signed ? Step.sign(focus) : Step.add(7, focus);
                        default -> Step.add(focus, other);
                    });
        }
        steps.add(signed ? Step.sign(2) : Step.negate(2));
        IntStream.range(0, 4).forEach(register -> steps.add(Step.add(7, register)));
        return StraightLine.of(steps, 7);
    }

    static String export(String format, StraightLine program, Map<String, String> inputs) {
        Context context = Context.standard();
        return context.extensions()
                .require(Exporter.class, "format", format)
                .extension()
                .export(program, inputs, context);
    }

    static String value(StraightLine program, String meadow, List<String> inputs) {
        return value(program, Meadows.named(meadow, Context.standard()), inputs);
    }

    /** What a command prints; it must succeed. */
    static String run(Path directory, List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.strip();
    }

    private static <E> String value(StraightLine program, Meadow<E> meadow, List<String> inputs) {
        Map<String, E> point = new HashMap<>();
        inputs.forEach(input -> point.put("x" + point.size(), meadow.parse(input)));
        return meadow.format(new Evaluator<>(meadow, Context.standard().budget()).value(program.term(), point));
    }
}
