package org.meadowbench.analysis;

import java.util.List;
import java.util.Optional;
import org.meadowbench.analysis.internal.deciding.DifferenceSearch;
import org.meadowbench.analysis.internal.deciding.Finding;
import org.meadowbench.analysis.internal.deciding.SharedInputs;
import org.meadowbench.analysis.internal.flow.Shape;
import org.meadowbench.analysis.internal.running.Witnesses;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Executable;

/**
 * Whether two programs compute the same partial function in every model of a theory: they terminate on the same inputs,
 * with the same results. Inaction and divergence count alike.
 *
 * @param witness where they differ: a replayed input, by the first program's names and then any further ones of the
 *     second
 * @param reason what each does at the witness, or why the verdict is unknown
 */
public record Equivalence(Verdict verdict, String theory, Optional<Witness<?>> witness, Optional<String> reason) {
    /** {@code EQUIVALENT} means proved. */
    public enum Verdict {
        EQUIVALENT,
        DIFFERENT,
        UNKNOWN
    }

    /**
     * Inputs are matched by name between two terms, and otherwise by position. Never throws for want of time or room:
     * the verdict is then unknown, with the reason.
     */
    public static Equivalence of(Executable first, Executable second, Theory theory, Context context) {
        Budget budget = context.budget();
        // Reports an instruction that the one model lacks.
        theory.onlyModel().ifPresent(model -> List.of(first, second).forEach(program -> program.in(model)));
        try {
            SharedInputs inputs = SharedInputs.of(first, second);
            Shape left = new Shape(first, inputs.left(), budget);
            Shape right = new Shape(second, inputs.right(), budget);
            DifferenceSearch search = new DifferenceSearch(left, right, inputs.variables(), theory, context);
            Finding finding = search.decide();
            if (finding instanceof Finding.Found found) {
                return new Equivalence(
                        Verdict.DIFFERENT,
                        theory.name(),
                        Optional.of(Witnesses.renamed(found.point(), inputs.names())),
                        Optional.of("the first " + describe(left, found.point(), budget) + " and the second "
                                + describe(right, found.point(), budget) + search.remark(found.point())));
            }
            return finding instanceof Finding.Unknown unknown
                    ? unknown(theory, unknown.reason())
                    : new Equivalence(Verdict.EQUIVALENT, theory.name(), Optional.empty(), Optional.empty());
        } catch (LimitException e) {
            return unknown(theory, "found neither a proof nor a difference: " + e.getMessage());
        }
    }

    private static <E> String describe(Shape shape, Witness<E> point, Budget budget) {
        return DifferenceSearch.result(shape, point, budget)
                .map(value -> "gives " + point.meadow().format(value))
                .orElse("does not terminate");
    }

    private static Equivalence unknown(Theory theory, String reason) {
        return new Equivalence(Verdict.UNKNOWN, theory.name(), Optional.empty(), Optional.of(reason));
    }
}
