package org.meadowbench.strategies.internal.forms;

import java.util.List;
import org.meadowbench.algebra.forms.Quotient;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Theory;

/**
 * Carries every value as a numerator and a denominator that is not zero, and divides once at the end. In an ordered field
 * a zero test needs only the sign, so no other inversion is left. In other fields each zero test still takes one.
 */
final class OneInversion {
    private final Theory theory;

    private OneInversion(Theory theory) {
        this.theory = theory;
    }

    /** Linear in the term. */
    static Term of(Term term, Theory theory) {
        return TermDag.of(term).fold(new OneInversion(theory)::quotient).get(0).term();
    }

    private Quotient quotient(Term term, List<Quotient> operands) {
        Quotient first = operands.isEmpty() ? whole(term) : operands.get(0);
        Quotient last = operands.isEmpty() ? first : operands.get(operands.size() - 1);
        Term above = first.numerator();
        Term below = first.denominator();
        return switch (term.kind()) {
            case NUMERAL, VARIABLE -> first;
            case NEGATE -> new Quotient(above.negate(), below);
            case MULTIPLY -> new Quotient(times(above, last.numerator()), times(below, last.denominator()));
            case POWER ->
                new Quotient(above.power(term.number()), below.equals(Term.ONE) ? below : below.power(term.number()));
            case ADD ->
                below.equals(last.denominator())
                        ? new Quotient(above.plus(last.numerator()), below)
                        : new Quotient(
                                times(above, last.denominator()).plus(times(last.numerator(), below)),
                                times(below, last.denominator()));
            case INVERSE ->
                above.kind() == Term.Kind.NUMERAL && theory.isUnit(above.number())
                        ? new Quotient(below, above)
                        : new Quotient(Term.select(above, Term.ZERO, below), Term.select(above, Term.ONE, above));
            case SELECT ->
                new Quotient(
                        Term.select(above, operands.get(1).numerator(), last.numerator()),
                        operands.get(1).denominator().equals(last.denominator())
                                ? last.denominator()
                                : Term.select(above, operands.get(1).denominator(), last.denominator()));
            case SIGN -> whole((theory.isOrdered() ? times(above, below) : first.term()).sign());
            case APPLY ->
                whole(term.withOperands(operands.stream().map(Quotient::term).toList()));
        };
    }

    private static Quotient whole(Term term) {
        return new Quotient(term, Term.ONE);
    }

    private static Term times(Term left, Term right) {
        return left.equals(Term.ONE) ? right : right.equals(Term.ONE) ? left : left.times(right);
    }
}
