package org.meadowbench.analysis;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.meadowbench.analysis.internal.solving.Points;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.theory.Theories;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.Notations;
import org.meadowbench.pga.machine.Run;

/** Programs for tests, and their results by the machine alone. */
final class Programs {
    static final Path EXAMPLES = Path.of("../../examples");
    private static final int MOST_STEPS = 20_000;

    /** An entry of a corpus under one of its theories. */
    record Entry(String name, String theory, String verdict, List<String> programs) {
        @Override
        public String toString() {
            return name + " over " + theory;
        }
    }

    private Programs() {}

    static List<Entry> corpus(String resource) throws IOException {
        List<Entry> entries = new ArrayList<>();
        try (InputStream stream = Objects.requireNonNull(Programs.class.getResourceAsStream(resource))) {
            String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
            Matcher entry =
                    Pattern.compile("(?ms)^== (.*?) \\| (.*?)$(.*?)(?=^==|\\z)").matcher(text);
            while (entry.find()) {
                for (String expectation : entry.group(2).strip().split(" ", -1)) {
                    String[] parts = expectation.split(":", -1);
                    List<String> programs = List.of(entry.group(3).split("(?m)^--$", -1));
                    entries.add(new Entry(entry.group(1), parts[0], parts[1].toUpperCase(Locale.ROOT), programs));
                }
            }
        }
        return entries;
    }

    /** {@code @} and a file of the examples, or the text of an .mdw program, a sequence or a term. */
    static Executable load(String program) {
        String text = program.strip();
        String name = text.startsWith("input") ? "test.mdw" : text.contains(";") ? "test.pga" : "test.term";
        try {
            Source source = text.startsWith("@")
                    ? Source.of(text, Files.readString(EXAMPLES.resolve(text.substring(1))))
                    : Source.of(name, text);
            Context context = Context.standard();
            return Machine.load(Notations.read(source, context), context);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Theory theory(String name) {
        return Theories.named(name, Context.standard());
    }

    static Context within(Duration time) {
        return Context.standard().with(Budget.start(Limits.defaults().withTimeout(time)));
    }

    /** The run on the first values of a point; it is cut short after some thousands of steps. */
    static <E> Run<E> run(Executable program, Witness<E> point) {
        List<E> values =
                List.copyOf(point.inputs().values()).subList(0, program.inputs().size());
        Limits limits = Limits.defaults().with(Limit.STEPS, MOST_STEPS).with(Limit.NUMBER_BITS, 1 << 14);
        return program.in(point.meadow()).run(values, Budget.start(limits));
    }

    /** A sequence on two inputs with jumps that may lead nowhere, and with a loop if it is periodic. */
    static String random(SplittableRandom random, boolean periodic) {
        String start = "a0.cp(x0); a1.cp(x1); " + block(random, random.nextInt(3, 14));
        return start
                + (periodic
                        ? "(y.cp(a0); " + "+-".charAt(random.nextInt(2)) + "a1.test:0; !; " + block(random, 6) + "#1)^w"
                        : "y.cp(a0); !");
    }

    private static String block(SplittableRandom random, int length) {
        List<String> forms = List.of(
                "A.cp(x0)",
                "A.cp(x1)",
                "A.set:1",
                "A.set:0",
                "A.set:ai",
                "A.set:mi",
                "A.set:a(B)",
                "A.set:a(B)",
                "A.set:m(B)",
                "+A.test:0",
                "-A.test:0",
                "+A.test:0",
                "A.test:0",
                "y.cp(A)",
                "#2",
                "#3",
                "#4",
                "#7");
        StringBuilder text = new StringBuilder();
        for (int count = 0; count < length; count++) {
            text.append(forms.get(random.nextInt(forms.size()))
                            .replace("A", "a" + random.nextInt(3))
                            .replace("B", "a" + random.nextInt(3)))
                    .append("; ");
        }
        return text.toString();
    }

    /** Some points of a meadow on a program's variables; all of them where they are few. */
    static List<Witness<?>> points(Executable program, Meadow<?> meadow) {
        Points<?> points = new Points<>(
                meadow, program.inputs().stream().map(Input::variable).toList());
        return LongStream.range(0, Math.min(points.count(), 40))
                .<Witness<?>>mapToObj(index -> points.count() <= 40 ? points.exactly(index) : points.sample(index))
                .toList();
    }
}
