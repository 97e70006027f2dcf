package org.meadowbench.plugins.notations;

import java.util.Arrays;
import java.util.List;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extensions;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Options;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.Notations;
import org.meadowbench.pga.machine.Program;

/** Reads and runs programs for the tests. */
final class Programs {
    private static final Extensions EXTENSIONS = Extensions.onClassPath();

    private Programs() {}

    static Context context() {
        return Context.of(EXTENSIONS, Budget.start(Limits.defaults()));
    }

    static Program read(String notation, String text) {
        return read(notation, text, Options.none());
    }

    static Program read(String notation, String text, Options options) {
        return Notations.read(Source.of("p." + notation, text), context().with(options));
    }

    static String write(String notation, Program program) {
        return Notations.named(notation, context()).extension().write(program, context());
    }

    /** The value on the signed rationals. */
    static String run(Program program, String... inputs) {
        return run(Machine.load(program, context()), Meadows.named("signed-Q", context()), inputs);
    }

    private static <E> String run(Executable program, Meadow<E> meadow, String... inputs) {
        List<E> values =
                program.arguments(Arrays.stream(inputs).map(meadow::parse).toList());
        return meadow.format(
                program.in(meadow).run(values, context().budget()).value().orElseThrow());
    }
}
