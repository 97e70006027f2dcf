package org.meadowbench.algebra.forms;

import java.util.List;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.theory.Theories;
import org.meadowbench.meadow.theory.Theory;

/**
 * Normal forms of a term, each equal to it in every model of a theory. All can be exponentially larger than the term,
 * and end with a {@link org.meadowbench.common.LimitException} where they outgrow the budget.
 */
public final class NormalForms {
    private NormalForms() {}

    /**
     * A Standard Meadow Form, or a Standard Signed Meadow Form where sign occurs: a {@link Quotient#term}, or a
     * {@link Term#select} on a polynomial between two such forms. The two need not have the same level.
     */
    public static Term smf(Term term, Theory theory, Context context) {
        Algebra algebra = new Algebra(term, fieldsOf(theory, context), context.budget());
        Display display = new Display(algebra);
        return Leaf.fold(
                Branching.onZeros(term, algebra),
                value -> display.quotient(value).term(),
                (tested, ifZero, otherwise) ->
                        ifZero.equals(otherwise) ? ifZero : Term.select(display.product(tested), ifZero, otherwise));
    }

    /** Quotients of polynomials, at least one, whose sum is the term. */
    public static List<Quotient> quotients(Term term, Theory theory, Context context) {
        Algebra algebra = new Algebra(term, fieldsOf(theory, context), context.budget());
        return QuotientSum.of(term, algebra).stream()
                .map(new Display(algebra)::quotient)
                .toList();
    }

    /**
     * Cases of which each point of each model meets exactly one. Each is met somewhere, unless that depends on an
     * operation that the theory does not know. They are few, but not always the fewest.
     *
     * @throws InputException where the theory has models that are no fields
     */
    public static List<Case> cases(Term term, Theory theory, Context context) {
        if (!theory.hasOnlyFields()) {
            throw new InputException("cases are not offered over " + theory.name()
                            + ", since only in a field is each element zero or invertible")
                    .suggesting("Use --over fields, or --form smf, which holds in every meadow.");
        }
        Algebra algebra = new Algebra(term, theory, context.budget());
        Display display = new Display(algebra);
        return new Covering(Branching.onSigns(term, algebra), algebra)
                .cover().stream()
                        .map(piece -> new Case(display.relations(piece.region()), display.fraction(piece.value())))
                        .toList();
    }

    // By the basis theorem an equation that holds in all fields holds in all meadows.
    private static Theory fieldsOf(Theory theory, Context context) {
        return theory.hasOnlyFields() ? theory : Theories.named("fields", context);
    }
}
