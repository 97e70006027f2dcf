package org.meadowbench.pga.machine;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Configured;
import org.meadowbench.common.Context;
import org.meadowbench.common.Source;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.internal.MdwWriter;
import org.meadowbench.pga.machine.internal.PgaNotation;

/** Finds notations, and writes terms as programs. */
public final class Notations {
    private Notations() {}

    /** The installed notation of that name. */
    public static Configured<Notation> named(String name, Context context) {
        return context.extensions().require(Notation.class, "notation", name.toLowerCase(Locale.ROOT));
    }

    /** The installed notation that the ending of a file's name stands for, in either case. */
    public static Optional<Notation> ofFile(String fileName, Context context) {
        String lowerCase = fileName.toLowerCase(Locale.ROOT);
        for (Notation notation : context.extensions().all(Notation.class)) {
            for (String extension : notation.fileExtensions()) {
                if (lowerCase.endsWith("." + extension)) {
                    return Optional.of(notation);
                }
            }
        }
        return Optional.empty();
    }

    /** Reads the one program of a source in the notation that its name's ending gives, and otherwise as {@code .pga}. */
    public static Program read(Source source, Context context) {
        return ofFile(source.name(), context).orElseGet(PgaNotation::new).read(source, context);
    }

    /**
     * A term as an {@code .mdw} program, with a name for each shared or deeply nested part, so that the text is linear
     * in the term's graph. It has no final line end.
     *
     * @param inputs the names of the inputs in order, among which are the term's variables
     */
    public static String mdw(Term term, List<String> inputs, Budget budget) {
        return MdwWriter.write(term, inputs, budget);
    }
}
