package org.meadowbench.pga.syntax;

import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Location;
import org.meadowbench.common.Source;
import org.meadowbench.pga.syntax.internal.OutputMeter;

/** The {@code .pga} notation. */
public final class Pga {
    private static final int LINE_WIDTH = 100;

    private Pga() {}

    /** Reads a sequence within the default limits. */
    public static Sequence parse(String text) {
        return parse(Source.of("sequence", text), Budget.start(Limits.defaults()));
    }

    /** Reads a sequence, expanding powers and dropping what follows a repetition. Linear in the text and the result. */
    public static Sequence parse(Source source, Budget budget) {
        return new PgaParser(source, budget).parse();
    }

    /** {@code Y} or {@code Y; (Z)^w} within the limit on output, in lines of about 100 characters, the last not ended. */
    public static String format(Sequence sequence, Budget budget) {
        return format(sequence, LINE_WIDTH, budget);
    }

    /** The same on one line. */
    public static String formatOnOneLine(Sequence sequence, Budget budget) {
        return format(sequence, Integer.MAX_VALUE, budget);
    }

    /** Where an action first stands in a source that {@link #parse} accepts. It reads the source again. */
    public static Optional<Location> locate(Source source, String action) {
        PgaScanner scanner = new PgaScanner(source);
        while (!scanner.atEnd()) {
            int offset = scanner.offset();
            if (scanner.accept('^')) {
                scanner.acceptOmega();
            } else if (!scanner.atAction()) {
                scanner.skip();
            } else if (scanner.action().equals(action)) {
                return Optional.of(source.location(offset));
            }
        }
        return Optional.empty();
    }

    /**
     * The action that a text names in this notation, if it is one action and nothing else: {@code a_0.cp( x_1 )} is
     * {@code a0.cp(x1)}. For notations that share their actions with this one.
     */
    public static Optional<String> action(String text) {
        return ActionNames.read(text);
    }

    private static String format(Sequence sequence, int width, Budget budget) {
        budget.require(Limit.OUTPUT, sequence.length());
        return PgaPrinter.print(sequence, width, new OutputMeter(budget));
    }
}
