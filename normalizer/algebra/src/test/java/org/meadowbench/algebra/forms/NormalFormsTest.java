package org.meadowbench.algebra.forms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theories;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;

class NormalFormsTest {
    private final Context context = Context.standard();
    private final Theory fields = Theories.named("fields", context);

    @Test
    void aQuotientIsItsOwnForm() {
        assertThat(NormalForms.smf(Terms.parse("1/((x + 2)*x)"), fields, context))
                .hasToString("1/(x*(x + 2))");
        assertThat(NormalForms.smf(Terms.parse("x*x/x"), fields, context)).hasToString("x/1");
        assertThat(NormalForms.quotients(Terms.parse("1/x + 2/2"), fields, context))
                .extracting(quotient -> quotient.term().toString())
                .containsExactly("1/x", "2/2");
    }

    @Test
    void cancelsOnlyWhatIsNotZero() {
        assertThat(table("x/x", "fields")).containsExactly("[x != 0] 1", "[x = 0] 0");
        assertThat(table("(x^2 - 1)/(x - 1)", "fields")).containsExactly("[x != 1] x + 1", "[x = 1] 0");
        assertThat(table("2/2", "fields")).containsExactly("[2 != 0] 1", "[2 = 0] 0");
        assertThat(table("2/2", "char0")).containsExactly("[] 1");
    }

    @Test
    void eliminationReadsAsCramersRule() {
        Term zero = Term.ZERO;
        Term plain = Term.select(Terms.parse("d - c/a*b"), zero, Terms.parse("(e - b*(f - c/a*e)/(d - c/a*b))/a"));
        Term swapped = Term.select(Terms.parse("b - a/c*d"), zero, Terms.parse("(f - d*(e - a/c*f)/(b - a/c*d))/c"));
        Term solution = Term.select(Terms.parse("a"), Term.select(Terms.parse("c"), zero, swapped), plain);
        assertThat(table(solution, "fields"))
                .containsExactly("[a*d - b*c != 0] (d*e - b*f)/(a*d - b*c)", "[a*d - b*c = 0] 0");
    }

    @Test
    void casesNeedAField() {
        assertThatThrownBy(() -> table("x/x", "meadows")).isInstanceOf(InputException.class);
    }

    @Test
    void standardFormsHaveTheirShapeAndHoldInEveryMeadow() {
        SplittableRandom random = new SplittableRandom(1);
        List<Witness<?>> points = fieldPoints();
        points.addAll(RandomTerms.points(Meadows.named("Z/6", context), "0", "2", "3", "5"));
        for (int round = 0; round < 60; round++) {
            checkStandardForms(RandomTerms.next(random, 4, false), points);
        }
    }

    @Test
    void signedFormsHoldOnTheRationals() {
        SplittableRandom random = new SplittableRandom(2);
        List<Witness<?>> points =
                List.copyOf(RandomTerms.points(Meadows.named("signed-Q", context), "0", "1", "-1", "-2/3"));
        for (int round = 0; round < 50; round++) {
            checkStandardForms(RandomTerms.next(random, 4, true), points);
        }
    }

    @Test
    void eachPointMeetsOneCaseWhichHasItsValue() {
        SplittableRandom random = new SplittableRandom(3);
        List<Witness<?>> points = fieldPoints();
        for (int round = 0; round < 80; round++) {
            Term term = RandomTerms.next(random, 4, false);
            List<Case> cases = NormalForms.cases(term, fields, context);
            for (Witness<?> point : points) {
                assertThat(cases)
                        .as("%s in %s", term, point)
                        .filteredOn(each -> point.meets(each.conditions(), context.budget()))
                        .singleElement()
                        .matches(each -> agree(term, each.value(), point));
            }
            assertThat(cases)
                    .allMatch(each ->
                            fields.feasibility(each.conditions(), context.budget()) instanceof Feasibility.Feasible);
        }
    }

    private void checkStandardForms(Term term, List<Witness<?>> points) {
        Term smf = NormalForms.smf(term, fields, context);
        List<Quotient> quotients = NormalForms.quotients(term, fields, context);
        Term sum = quotients.stream().map(Quotient::term).reduce(Term::plus).orElseThrow();
        assertThat(smf).matches(NormalFormsTest::isStandard);
        assertThat(quotients).allMatch(quotient -> isStandard(quotient.term()));
        assertThat(points).as("%s", term).allMatch(point -> agree(term, smf, point) && agree(term, sum, point));
    }

    private static boolean isStandard(Term term) {
        if (term.kind() == Term.Kind.SELECT) {
            return isPolynomial(term.operand(0)) && isStandard(term.operand(1)) && isStandard(term.operand(2));
        }
        return term.kind() == Term.Kind.MULTIPLY
                && isPolynomial(term.operand(0))
                && term.operand(1).kind() == Term.Kind.INVERSE
                && isPolynomial(term.operand(1).operand(0));
    }

    private static boolean isPolynomial(Term term) {
        return term.kind() != Term.Kind.INVERSE
                && term.kind() != Term.Kind.SELECT
                && term.operands().stream().allMatch(NormalFormsTest::isPolynomial);
    }

    private boolean agree(Term left, Term right, Witness<?> point) {
        return point.meets(List.of(new Relation(left, Comparison.EQUAL, right)), context.budget());
    }

    private List<Witness<?>> fieldPoints() {
        List<Witness<?>> points = new ArrayList<>(RandomTerms.points(Meadows.named("Z/2", context), "0", "1"));
        points.addAll(RandomTerms.points(Meadows.named("Z/3", context), "0", "1", "2"));
        points.addAll(RandomTerms.points(Meadows.named("GF(4)", context), "1", "g", "g+1"));
        points.addAll(RandomTerms.points(Meadows.named("Q", context), "0", "-1", "2"));
        return points;
    }

    private List<String> table(String term, String theory) {
        return table(Terms.parse(term), theory);
    }

    private List<String> table(Term term, String theory) {
        return NormalForms.cases(term, Theories.named(theory, context), context).stream()
                .map(each -> each.conditions() + " " + each.value())
                .toList();
    }
}
