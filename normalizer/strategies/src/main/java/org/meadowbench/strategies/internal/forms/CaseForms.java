package org.meadowbench.strategies.internal.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.algebra.forms.Case;
import org.meadowbench.algebra.forms.Quotient;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Terms;

/**
 * Terms made from a table of cases, which has no infeasible branch and a reduced fraction in each row. No value is nested
 * in another, so these need few variables however deep the source was.
 */
public final class CaseForms {
    private static final int DEEPEST = 200;

    /** A case: the signs that it asks of each tested term, and its value. */
    private record Row(Map<Term, Signs> conditions, Term value) {
        boolean admits(Term tested, Signs signs) {
            return !conditions.getOrDefault(tested, Signs.ANY).and(signs).isEmpty();
        }
    }

    private record Test(Term tested, Signs signs) {}

    private final List<Row> rows = new ArrayList<>();
    private final Horner horner;
    private final Budget budget;

    public CaseForms(List<Case> cases, Horner horner, Budget budget) {
        this.horner = horner;
        this.budget = budget;
        for (Case row : cases) {
            Map<Term, Signs> conditions = new LinkedHashMap<>();
            for (Relation condition : row.conditions()) {
                conditions.merge(
                        horner.inFactors(condition.difference()), Signs.of(condition.comparison()), Signs::and);
            }
            rows.add(new Row(conditions, row.value()));
        }
    }

    /** A decision tree, which asks first what tells most cases apart. */
    public Term tree() {
        return tree(rows, Map.of(), DEEPEST);
    }

    /** The sum over the cases of an indicator times a value. */
    public Term sum() {
        return sum(rows, Term.ZERO);
    }

    /** For some values that are polynomials, that value plus the sum of how each other case differs from it. */
    public List<Term> sumsOfDifferences(int most) {
        return rows.stream()
                .map(Row::value)
                .distinct()
                .filter(value -> rows.size() > 1 && !value.equals(Term.ZERO) && !isQuotient(value))
                .sorted(Comparator.comparingLong(Terms::sizeAsTree))
                .limit(most)
                .map(base -> sum(rows, base).plus(horner.inFactors(base)))
                .toList();
    }

    private Term sum(List<Row> some, Term base) {
        Map<Term, List<Row>> byValue = new LinkedHashMap<>();
        some.forEach(row -> byValue.computeIfAbsent(row.value(), unused -> new ArrayList<>())
                .add(row));
        byValue.remove(base);
        Term sum = Term.ZERO;
        for (Map.Entry<Term, List<Row>> group : byValue.entrySet()) {
            Term difference = difference(group.getKey(), base);
            List<Row> members = group.getValue();
            sum = sum.plus(
                    members.size() == 1
                            ? guarded(members.get(0), difference)
                            : members.stream()
                                    .map(row -> guarded(row, Term.ONE))
                                    .reduce(Term.ZERO, Term::plus)
                                    .times(difference));
        }
        return sum;
    }

    // Right within the value's case, where its denominator is not zero.
    private Term difference(Term value, Term base) {
        if (base.equals(Term.ZERO)) {
            return horner.inFactors(value);
        }
        Term above = quotient(value).numerator();
        Term below = quotient(value).denominator();
        return horner.factored(horner.expand(above.minus(base.times(below)))).over(horner.inFactors(below));
    }

    /** The two sides of a case's value. */
    public static Quotient quotient(Term value) {
        return isQuotient(value)
                ? new Quotient(value.operand(0), value.operand(1).operand(0))
                : new Quotient(value, Term.ONE);
    }

    private static boolean isQuotient(Term value) {
        return value.kind() == Term.Kind.MULTIPLY && value.operand(1).kind() == Term.Kind.INVERSE;
    }

    private static Term guarded(Row row, Term value) {
        Term guarded = value;
        for (Map.Entry<Term, Signs> condition : row.conditions().entrySet()) {
            guarded = condition.getValue().select(condition.getKey(), guarded, Term.ZERO);
        }
        return guarded;
    }

    private Term tree(List<Row> possible, Map<Term, Signs> known, int depth) {
        Test best = null;
        long fewest = Long.MAX_VALUE;
        for (Row row : possible) {
            List<Test> open = openTests(row, known);
            if (open.isEmpty()
                    || possible.stream().allMatch(other -> other.value().equals(row.value()))) {
                return horner.inFactors(row.value());
            }
            for (Test test : open) {
                long left =
                        narrowed(possible, known, test.tested(), test.signs()).size();
                long right = narrowed(
                                possible, known, test.tested(), test.signs().not())
                        .size();
                if (left * left + right * right < fewest) {
                    fewest = left * left + right * right;
                    best = test;
                }
            }
        }
        if (best == null || depth == 0) {
            return sum(possible, Term.ZERO);
        }
        List<Term> arms = new ArrayList<>();
        for (Signs side : List.of(best.signs(), best.signs().not())) {
            List<Row> left = narrowed(possible, known, best.tested(), side);
            Map<Term, Signs> more = new HashMap<>(known);
            more.merge(best.tested(), side, Signs::and);
            // The cases cover everything, so a side without one is never taken.
            if (!left.isEmpty()) {
                arms.add(tree(left, more, depth - 1));
            }
        }
        return arms.size() == 1 ? arms.get(0) : best.signs().select(best.tested(), arms.get(0), arms.get(1));
    }

    private static List<Test> openTests(Row row, Map<Term, Signs> known) {
        return row.conditions().entrySet().stream()
                .map(condition -> new Test(condition.getKey(), condition.getValue()))
                .filter(test -> !known.getOrDefault(test.tested(), Signs.ANY)
                        .and(test.signs().not())
                        .isEmpty())
                .toList();
    }

    private List<Row> narrowed(List<Row> possible, Map<Term, Signs> known, Term tested, Signs signs) {
        budget.spend(2L * possible.size());
        Signs left = known.getOrDefault(tested, Signs.ANY).and(signs);
        return possible.stream().filter(row -> row.admits(tested, left)).toList();
    }
}
