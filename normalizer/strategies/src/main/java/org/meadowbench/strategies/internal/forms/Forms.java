package org.meadowbench.strategies.internal.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import org.meadowbench.algebra.forms.Case;
import org.meadowbench.algebra.forms.NormalForms;
import org.meadowbench.algebra.internal.poly.Indeterminates;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.strategies.internal.Attempts;

/** Terms that equal a given one in a theory of fields. Each method may spend so much work, and leaves out what takes more. */
public final class Forms {
    private static final int BASES = 2;
    private static final int MOST_LEVELS = 2;
    private static final int HIGHEST_DEGREE = 20;

    private final Term term;
    private final Theory theory;
    private final Context context;

    public Forms(Term term, Theory theory, Context context) {
        this.term = term;
        this.theory = theory;
        this.context = context;
    }

    /** Forms that keep the term's branches as they are. */
    public List<Term> local(long work) {
        return gather(work, (forms, budget) -> {
            Term folded = Coefficients.fold(term, theory);
            forms.addAll(List.of(folded, Guards.merge(folded)));
            Horner horner = new Horner(new Indeterminates(), budget);
            Polynomial expanded = horner.expand(folded);
            forms.add(Coefficients.fold(horner.of(expanded), theory));
            if (expanded.degree() <= HIGHEST_DEGREE) {
                forms.add(Coefficients.fold(horner.factored(expanded), theory));
            }
        });
    }

    /** Forms that are longer, but cheaper by this cost. */
    public List<Term> forCost(Cost cost) {
        return cost == Cost.INVERSIONS ? List.of(OneInversion.of(Coefficients.fold(term, theory), theory)) : List.of();
    }

    /** Whether the term's polynomials are small enough to gain from being multiplied out and factored. */
    public boolean isOfLowDegree() {
        return TermDag.of(term).fold(Forms::degree).get(0) <= HIGHEST_DEGREE;
    }

    /** Forms made from the term's table of cases. */
    public List<Term> byCases(long work) {
        return gather(work, (forms, budget) -> {
            List<Case> cases = NormalForms.cases(term, theory, context.with(budget));
            CaseForms table = new CaseForms(cases, new Horner(new Indeterminates(), budget), budget);
            forms.add(table.sum());
            forms.add(Guards.merge(table.tree()));
            forms.addAll(table.sumsOfDifferences(BASES));
        });
    }

    /** Forms without deep nests of minima and maxima; none where the term has no such nest. */
    public List<Term> flattened(long work) {
        return gather(work, (forms, budget) -> {
            for (int levels = 0; levels <= MOST_LEVELS && theory.isOrdered(); levels++) {
                forms.add(Lattices.flatten(term, levels, budget));
            }
            forms.removeIf(term::equals);
        });
    }

    /** The form with so many tests lifted to the top. */
    public List<Term> lifted(int tests, long work) {
        return gather(work, (forms, budget) -> forms.add(Guards.merge(Paths.lift(term, tests, budget))));
    }

    // An inverse or a sign counts as a variable; a degree that is too high anywhere stays so.
    private static int degree(Term node, List<Integer> operands) {
        int highest = operands.stream().max(Comparator.naturalOrder()).orElse(0);
        if (highest > HIGHEST_DEGREE) {
            return highest;
        }
        return switch (node.kind()) {
            case NUMERAL, ADD, NEGATE -> highest;
            case MULTIPLY -> operands.get(0) + operands.get(1);
            case POWER ->
                highest
                        * node.number()
                                .min(BigInteger.valueOf(HIGHEST_DEGREE + 1))
                                .intValue();
            case SELECT -> Math.max(operands.get(1), operands.get(2));
            case VARIABLE, INVERSE, SIGN, APPLY -> 1;
        };
    }

    private List<Term> gather(long work, BiConsumer<List<Term>, Budget> job) {
        List<Term> forms = new ArrayList<>();
        Attempts.within(work, context.budget(), budget -> {
            job.accept(forms, budget);
            return forms;
        });
        return forms;
    }
}
