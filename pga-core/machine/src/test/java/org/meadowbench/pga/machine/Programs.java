package org.meadowbench.pga.machine;

import java.util.Arrays;
import java.util.List;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;

/** Reads and runs programs for the tests. */
final class Programs {
    private Programs() {}

    static Executable load(String file, String text) {
        Context context = Context.standard();
        return Machine.load(Notations.read(Source.of(file, text), context), context);
    }

    static String run(Executable program, String meadow, String... inputs) {
        return run(program, Meadows.named(meadow, Context.standard()), Limits.defaults(), inputs);
    }

    /** The value, or else the outcome with its reason. */
    static <E> String run(Executable program, Meadow<E> meadow, Limits limits, String... inputs) {
        List<E> values =
                program.arguments(Arrays.stream(inputs).map(meadow::parse).toList());
        Run<E> run = program.in(meadow).run(values, Budget.start(limits));
        return run.value().map(meadow::format).orElse((run.outcome() + " " + run.reason()).strip());
    }
}
