package org.meadowbench.strategies.internal.three;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.meadowbench.algebra.forms.Case;
import org.meadowbench.algebra.forms.NormalForms;
import org.meadowbench.algebra.forms.Quotient;
import org.meadowbench.algebra.internal.poly.Indeterminates;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Limit;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.strategies.internal.forms.CaseForms;

/** A term as a sum of {@link Summand}s, divided by two to the power {@code halvings}. Exponential at worst. */
record Summands(List<Summand> parts, int halvings) {
    static Summands of(Term term, Theory theory, Indeterminates indeterminates, Context context) {
        Budget budget = context.budget();
        BiFunction<Term, Term, Summand> quotient = (above, below) -> new Summand(
                new TreeSet<>(), indeterminates.polynomial(above, budget), indeterminates.polynomial(below, budget));
        if (!theory.isOrdered() || !TermDag.of(term).operations().contains(Operation.SIGN)) {
            return new Summands(
                    NormalForms.quotients(term, theory, context).stream()
                            .map(part -> quotient.apply(part.numerator(), part.denominator()))
                            .toList(),
                    0);
        }
        List<Case> cases = NormalForms.cases(term, theory, context);
        int halvings =
                cases.stream().mapToInt(row -> row.conditions().size()).max().orElse(0);
        List<Summand> all = new ArrayList<>();
        for (Case row : cases) {
            Term scale = Term.numeral(
                    BigInteger.ONE.shiftLeft(halvings - row.conditions().size()));
            Quotient value = CaseForms.quotient(row.value());
            List<Summand> parts = List.of(quotient.apply(value.numerator().times(scale), value.denominator()));
            for (Relation condition : row.conditions()) {
                Polynomial tested = indeterminates.polynomial(condition.difference(), budget);
                parts = gathered(
                        parts.stream()
                                .flatMap(part -> twiceWhere(part, tested, condition.comparison(), budget))
                                .toList(),
                        budget);
            }
            all.addAll(parts);
        }
        return new Summands(gathered(all, budget), halvings);
    }

    // Twice the summand where the comparison with zero holds, and elsewhere zero.
    private static Stream<Summand> twiceWhere(Summand part, Polynomial tested, Comparison comparison, Budget budget) {
        Summand above = part.signedBy(tested);
        Summand below = part.signedBy(tested.negate());
        return switch (comparison) {
            case GREATER_OR_EQUAL -> Stream.of(part, above);
            case LESS -> Stream.of(part, above.negate());
            case LESS_OR_EQUAL -> Stream.of(part, below);
            case GREATER -> Stream.of(part, below.negate());
            case EQUAL -> Stream.of(above, below);
            case NOT_EQUAL ->
                !tested.isZero() && part.denominator().divide(tested, budget).isPresent()
                        ? Stream.of(part, part)
                        : Stream.of(part, part, above.negate(), below.negate());
        };
    }

    private static List<Summand> gathered(List<Summand> parts, Budget budget) {
        budget.require(Limit.OUTPUT, 8L * parts.size());
        Map<Summand, Polynomial> numerators = new LinkedHashMap<>();
        for (Summand part : parts) {
            budget.spend(16L + 8L * part.signs().size());
            numerators.merge(
                    new Summand(part.signs(), Polynomial.ONE, part.denominator()),
                    part.numerator(),
                    (first, second) -> first.plus(second, budget));
        }
        return numerators.entrySet().stream()
                .map(entry -> new Summand(
                        entry.getKey().signs(), entry.getValue(), entry.getKey().denominator()))
                .filter(part -> !part.isZero())
                .toList();
    }
}
