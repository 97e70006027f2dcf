package org.meadowbench.pga.machine;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Location;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.pga.syntax.Sequence;

/** An instruction sequence as it was read from some notation, with what that notation said about its inputs. */
public final class Program {
    private final Sequence sequence;
    private final Optional<List<Input>> declaredInputs;
    private final Optional<Term> term;
    private final Function<String, Optional<Location>> locator;

    Program(
            Sequence sequence,
            Optional<List<Input>> declaredInputs,
            Optional<Term> term,
            Function<String, Optional<Location>> locator) {
        this.sequence = sequence;
        this.declaredInputs = declaredInputs;
        this.term = term;
        this.locator = locator;
    }

    /** A sequence whose inputs are the {@code x0}, {@code x1} and so on that it mentions. */
    public static Program of(Sequence sequence) {
        return of(sequence, action -> Optional.empty());
    }

    /** The same, with a way to find an action in the source, which is used only to report an error. */
    public static Program of(Sequence sequence, Function<String, Optional<Location>> locator) {
        return new Program(sequence, Optional.empty(), Optional.empty(), locator);
    }

    /**
     * The program of a term. The names {@code x0}, {@code x1} and so on are those inputs; other names follow them in
     * natural alphabetical order.
     */
    public static Program of(Term term, Context context) {
        return of(term, Variables.inputs(TermDag.of(term).variables()), context);
    }

    /** The program of a term whose variables are among the names of these inputs. */
    public static Program of(Term term, List<Input> inputs, Context context) {
        ProgramBuilder builder = new ProgramBuilder(inputs, context);
        builder.finishWith(term);
        Program program = builder.build();
        return new Program(program.sequence, program.declaredInputs, Optional.of(term), program.locator);
    }

    public Sequence sequence() {
        return sequence;
    }

    /** The inputs, where the notation names them. {@link Executable#inputs} has those of any program. */
    public Optional<List<Input>> declaredInputs() {
        return declaredInputs;
    }

    /** The term that the program was made of, if any, in the user's names. */
    public Optional<Term> term() {
        return term;
    }

    /** An error at the first occurrence of an action, as far as that is known. */
    InputException error(String action, String problem) {
        return locator.apply(action)
                .map(place -> new InputException(place, problem))
                .orElseGet(() -> new InputException(problem));
    }
}
