package org.meadowbench.pga.machine.sweep;

import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meadowbench.common.Context;
import org.meadowbench.common.Source;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.Notations;

/** Programs for comparing columns with the interpreter. */
final class RandomPrograms {
    /** What a program may have besides assignments. */
    enum Shape {
        STRAIGHT,
        BRANCHING,
        LOOPING
    }

    private RandomPrograms() {}

    static Executable load(String name, String text) {
        Context context = Context.standard();
        return Machine.load(Notations.read(Source.of(name, text), context), context);
    }

    /** A sequence on two inputs and three variables. */
    static String sequence(RandomGenerator random, Shape shape, boolean signed) {
        String body = Stream.generate(() -> instruction(random, shape != Shape.STRAIGHT, signed))
                .limit(random.nextInt(1, 30))
                .collect(Collectors.joining("; "));
        String start = "a0.cp(x0); a1.cp(x1); ";
        return shape == Shape.LOOPING
                ? start + "(" + body + "; y.cp(a0); +a1.test:0; !)^w"
                : start + body + "; y.cp(a0); !";
    }

    private static String instruction(RandomGenerator random, boolean branching, boolean signed) {
        String focus = "a" + random.nextInt(3);
        String argument = "(a" + random.nextInt(3) + ")";
        return switch (random.nextInt(branching ? 18 : 12)) {
            case 0 -> focus + ".cp(x" + random.nextInt(2) + ")";
            case 1 -> focus + ".set:" + random.nextInt(2);
            case 2, 3 -> focus + ".set:ai";
            case 4 -> focus + ".set:mi";
            case 5 -> focus + (signed ? ".set:s" : ".set:mi");
            case 6, 7, 8 -> focus + ".set:a" + argument;
            case 9, 10, 11 -> focus + ".set:m" + argument;
            case 12, 13 -> "+" + focus + ".test:0";
            case 14 -> "-" + focus + ".test:0; #" + random.nextInt(7);
            case 15 -> "y.cp" + argument;
            case 16 -> "+" + focus + ".test:0; !";
            default -> "#" + random.nextInt(1, 4);
        };
    }
}
