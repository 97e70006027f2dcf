package org.meadowbench.fuzz;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extensions;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.Notation;
import org.meadowbench.pga.machine.Notations;

/** The entry point for Jazzer. The property {@code reader} is the name of a notation, {@code claim} or {@code meadow}. */
public final class Readers {
    private static final Extensions EXTENSIONS = Extensions.onClassPath();
    // Small, so that the fuzzer spends its time on syntax and reaches every limit. Jazzer itself reports hangs.
    private static final Limits LIMITS = Limits.defaults()
            .withTimeout(Duration.ofHours(1))
            .with(Limit.NESTING, 40)
            .with(Limit.INSTRUCTIONS, 400)
            .with(Limit.OUTPUT, 20_000)
            .with(Limit.NUMBER_BITS, 400);

    private Readers() {}

    public static void fuzzerTestOneInput(byte[] data) throws IOException {
        Context context = Context.of(EXTENSIONS, Budget.start(LIMITS));
        Source source = Source.read("input", new ByteArrayInputStream(data), LIMITS);
        String reader = System.getProperty("reader", "pga");
        switch (reader) {
            case "claim" ->
                attempt(() -> Terms.parseClaim(source, List.of(), context.budget()))
                        .ifPresent(claim -> RoundTrips.claim(claim, context));
            case "meadow" -> meadow(source.text().split("\n", 2), context);
            default -> programs(Notations.named(reader, context).extension(), source, context);
        }
    }

    private static void programs(Notation notation, Source source, Context context) {
        for (Notation.Part part : attempt(() -> notation.parts(source, context)).orElse(List.of())) {
            attempt(() -> part.read(context)).ifPresent(program -> RoundTrips.program(program, context));
        }
    }

    /** A meadow's name on the first line, and an element after it. Neither comes from a file, so errors have no place. */
    private static void meadow(String[] lines, Context context) {
        RoundTrips.unlessRefused(() -> Meadows.named(lines[0], context))
                .ifPresent(meadow -> RoundTrips.element(meadow, lines[lines.length - 1]));
    }

    private static <T> Optional<T> attempt(Supplier<T> reader) {
        return RoundTrips.unlessRefused(() -> {
            try {
                return reader.get();
            } catch (InputException e) {
                // A passed limit and a missing option are faults of the whole file.
                if (e.location().isEmpty() && !String.valueOf(e.getMessage()).contains(" --")) {
                    throw new AssertionError("an error without a place", e);
                }
                throw e;
            }
        });
    }
}
