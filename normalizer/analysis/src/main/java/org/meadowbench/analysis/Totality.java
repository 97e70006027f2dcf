package org.meadowbench.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.meadowbench.analysis.internal.deciding.Finding;
import org.meadowbench.analysis.internal.deciding.TotalitySearch;
import org.meadowbench.analysis.internal.flow.Shape;
import org.meadowbench.analysis.internal.running.Witnesses;
import org.meadowbench.analysis.internal.unrolling.Unroller;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.pga.machine.Outcome;

/**
 * Whether a program terminates on every input in every model of a theory.
 *
 * @param depth where it is total: a proved bound on the steps of a run
 * @param witness where it is partial: a replayed input on which it does not terminate, by the user's names
 * @param reason what happens at the witness, or why the verdict is unknown
 * @param term where it is total and {@link #withTerm} asked for it: its value in {@code x0}, {@code x1} and so on
 */
public record Totality(
        Verdict verdict,
        String theory,
        OptionalLong depth,
        Optional<Witness<?>> witness,
        Optional<String> reason,
        Optional<Term> term) {
    /** {@code TOTAL} means proved. */
    public enum Verdict {
        TOTAL,
        PARTIAL,
        UNKNOWN
    }

    /** Never throws for want of time or room: the verdict is then unknown, with the reason. */
    public static Totality of(Executable program, Theory theory, Context context) {
        return decide(program, theory, false, context);
    }

    /**
     * The same with the term of a total program, in which tests have become {@link Term#select}. Its graph is linear in
     * the thread with its loops unrolled.
     *
     * @throws InputException where the theory has models that are no fields
     */
    public static Totality withTerm(Executable program, Theory theory, Context context) {
        if (!theory.hasOnlyFields()) {
            throw new InputException("terms and straight-line programs are not offered over " + theory.name()
                            + ", since a test is a term only in a field")
                    .suggesting("Use --over fields, or name a field.");
        }
        return decide(program, theory, true, context);
    }

    private static Totality decide(Executable program, Theory theory, boolean wantsTerm, Context context) {
        Budget budget = context.budget();
        // Reports an instruction that the one model lacks.
        theory.onlyModel().ifPresent(program::in);
        try {
            Shape shape = Shape.of(program, budget);
            if (shape.isPlainlyTotal()) {
                Supplier<Term> term =
                        () -> writtenTerm(program).orElseGet(() -> Unroller.termOf(shape, theory, budget));
                return total(theory, shape.schedule().longestPath(), wantsTerm, term);
            }
            TotalitySearch search = new TotalitySearch(shape, theory, context);
            Finding finding = search.decide();
            if (finding instanceof Finding.Found found) {
                List<String> names = program.inputs().stream().map(Input::name).toList();
                return new Totality(
                        Verdict.PARTIAL,
                        theory.name(),
                        OptionalLong.empty(),
                        Optional.of(Witnesses.renamed(found.point(), names)),
                        Optional.of(describe(search.replay(found.point(), budget)) + search.remark(found.point())),
                        Optional.empty());
            }
            return finding instanceof Finding.Unknown unknown
                    ? unknown(theory, unknown.reason())
                    : total(theory, search.depth(), wantsTerm, search::term);
        } catch (LimitException e) {
            String stage = program.isAcyclic() ? "" : "found neither a bound on the loops nor a run that repeats: ";
            return unknown(theory, stage + e.getMessage());
        }
    }

    private static Totality total(Theory theory, long depth, boolean wantsTerm, Supplier<Term> term) {
        try {
            return new Totality(
                    Verdict.TOTAL,
                    theory.name(),
                    OptionalLong.of(depth),
                    Optional.empty(),
                    Optional.empty(),
                    wantsTerm ? Optional.of(term.get()) : Optional.empty());
        } catch (LimitException e) {
            return unknown(theory, "the program is total, but its term was not finished: " + e.getMessage());
        }
    }

    /** The term that the program was made of, which keeps its powers and numerals. */
    private static Optional<Term> writtenTerm(Executable program) {
        Map<String, Term> variables = new HashMap<>();
        program.inputs().forEach(input -> variables.put(input.name(), Term.variable(input.variable())));
        return program.program()
                .term()
                .map(term -> TermDag.of(term)
                        .<Term>fold((node, operands) -> node.kind() == Term.Kind.VARIABLE
                                ? variables.getOrDefault(node.name(), node)
                                : node.withOperands(operands))
                        .get(0));
    }

    private static String describe(Outcome outcome) {
        return switch (outcome) {
            case DEADLOCK -> "the run ends in inaction";
            case DIVERGES -> "the run comes back to an earlier state";
            case TERMINATED, UNKNOWN ->
                "the run is caught in a loop whose tests always reply the same, though other values keep changing";
        };
    }

    private static Totality unknown(Theory theory, String reason) {
        return new Totality(
                Verdict.UNKNOWN,
                theory.name(),
                OptionalLong.empty(),
                Optional.empty(),
                Optional.of(reason),
                Optional.empty());
    }
}
