package org.meadowbench.fuzz;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.term.Claim;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.Notation;
import org.meadowbench.pga.machine.Notations;
import org.meadowbench.pga.machine.Program;
import org.meadowbench.pga.syntax.Congruence;
import org.meadowbench.pga.threads.ThreadGraph;

/** What was read is printed, and must read back with the same meaning. */
final class RoundTrips {
    private static final List<String> SEQUENCE_NOTATIONS = List.of("pgla", "pglb", "pglc", "pgld", "pglec", "thread");

    private RoundTrips() {}

    /** Nothing where the job refuses its input in a proper way. Any other exception is a finding. */
    static <T> Optional<T> unlessRefused(Supplier<T> job) {
        try {
            return Optional.of(job.get());
        } catch (InputException | LimitException e) {
            return Optional.empty();
        }
    }

    static void program(Program program, Context context) {
        Budget budget = context.budget();
        through("pga", program, context)
                .ifPresent(back -> require(back.sequence().equals(program.sequence()), "pga"));
        ThreadGraph thread = ThreadGraph.of(program.sequence());
        // One other notation for each input, chosen so that a finding can be repeated.
        String notation = SEQUENCE_NOTATIONS.get(program.sequence().length() % SEQUENCE_NOTATIONS.size());
        through(notation, program, context)
                .ifPresent(back -> require(
                        thread.difference(ThreadGraph.of(back.sequence()), budget)
                                .isEmpty(),
                        notation));
        unlessRefused(() -> Congruence.STRUCTURAL.minimal(program.sequence(), budget))
                .ifPresent(minimal -> require(
                        thread.difference(ThreadGraph.of(minimal), budget).isEmpty(), "canon"));
        through("mdw", program, context)
                .ifPresent(back -> sameResult(program, back, Meadows.named("signed-Q", context), context));
    }

    static void claim(Claim claim, Context context) {
        Term side = claim.conclusion().difference();
        unlessRefused(() -> Program.of(side, context))
                .ifPresent(program -> through("term", program, context)
                        .ifPresent(back -> sameResult(program, back, Meadows.named("signed-Q", context), context)));
    }

    static <E> void element(Meadow<E> meadow, String text) {
        unlessRefused(() -> meadow.parse(text))
                .ifPresent(value -> require(meadow.equal(value, meadow.parse(meadow.format(value))), meadow.name()));
    }

    /** Writing may be refused; reading what was written may not. */
    private static Optional<Program> through(String name, Program program, Context context) {
        Notation notation = Notations.named(name, context).extension();
        return unlessRefused(() -> notation.write(program, context))
                .map(text -> notation.read(Source.of(name, text), context.with(Budget.start(Limits.defaults()))));
    }

    private static <E> void sameResult(Program first, Program second, Meadow<E> meadow, Context context) {
        Optional<E> expected = result(first, meadow, context);
        Optional<E> found = result(second, meadow, context);
        require(expected.isEmpty() || found.isEmpty() || meadow.equal(expected.get(), found.get()), "a term or .mdw");
    }

    private static <E> Optional<E> result(Program program, Meadow<E> meadow, Context context) {
        Executable executable = Machine.load(program, context);
        List<E> inputs = IntStream.range(0, executable.inputs().size())
                .mapToObj(index -> meadow.numeral(BigInteger.valueOf(index % 5 - 2)))
                .toList();
        return executable
                .in(meadow)
                .run(inputs, Budget.start(context.limits().with(Limit.STEPS, 1_000)))
                .value();
    }

    private static void require(boolean same, String way) {
        if (!same) {
            throw new AssertionError("the meaning changed by way of " + way);
        }
    }
}
