package org.meadowbench.meadow.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limits;

class TermsTest {
    private static final Budget BUDGET = Budget.start(Limits.defaults().withTimeout(Duration.ofHours(1)));

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-x^2 | 92",
                "1 - x - y | 94",
                "y/x*x | 5",
                "x^0 + 0^0 | 2",
                "x^-1 * 3 | 1",
                "1/0 + inv(0) | 0",
                "0.25*4 | 1",
                "x·y − x² | 6",
                "x × x⁻¹ | 1",
                "2*-x + --y | 100",
                "x^(2) + x^{-1}*x // comment | 10"
            })
    void termsHaveTheirUsualValue(String text, int value) {
        assertThat(value(Terms.parse(text), 101, 3, 5)).isEqualTo(value);
    }

    @Test
    void aDecimalIsItsFractionInLowestTerms() {
        assertThat(value(Terms.parse("0.2"), 2, 0, 0)).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2x | term:1:2: an operator is missing",
                "x + 1,5 | decimal comma",
                "(x + 1 | term:1:1: this bracket is never closed",
                "x^y | integer exponent",
                "x^2^3 | two ways",
                "x ** 2 | x^2",
                "sing(x) | Did you mean 'sign'?",
                "max(x) | max takes 2 arguments",
                "x $ y | U+0024",
                "// nothing | empty"
            })
    void badTermsGetTheirCause(String text, String message) {
        assertThatThrownBy(() -> Terms.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aNegativeSummandIsPrintedAsADifference() {
        assertThat(Terms.parse("a + -b*c/d + (-1)^2 + -x^2")).hasToString("a - b*c/d + (-1)^2 - x^2");
    }

    @Test
    void claimsReadTypesetSymbols() {
        assertThat(Terms.parseClaim("x ≠ 0, y ≤ x ⇒ x/x = 1"))
                .isEqualTo(Terms.parseClaim("x != 0, y <= x => x/x == 1"));
    }

    @Test
    void variablesComeInNaturalOrder() {
        assertThat(TermDag.of(Terms.parse("x10 + x2 + b + B + a")).variables())
                .containsExactly("a", "B", "b", "x2", "x10");
    }

    @Test
    void nestingHoldsFromBothSides() {
        assertThat(Terms.parse("(".repeat(10_000) + "x" + ")".repeat(10_000))).isEqualTo(Term.variable("x"));
        assertThatThrownBy(() -> Terms.parse("(".repeat(10_001) + "x" + ")".repeat(10_001)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--max-nesting");
    }

    @Test
    void aLongSumNeedsNoStack() {
        String text = "x" + " + y".repeat(200_000);
        Term term = Terms.parse(text);
        assertThat(term).isEqualTo(Terms.parse(text));
        assertThat(Terms.format(term, BUDGET)).isEqualTo(text);
        assertThat(value(term, 101, 1, 1)).isEqualTo(200_001 % 101);
    }

    @Test
    void sharedPartsAreEvaluatedOnceAndRefusedAsATree() {
        Term doubled = Term.variable("x");
        for (int i = 0; i < 100; i++) {
            doubled = doubled.plus(doubled);
        }
        Term term = doubled;
        assertThat(value(term, 101, 7, 0)).isEqualTo(7);
        assertThatThrownBy(() -> Terms.format(term, BUDGET)).hasMessageContaining("--max-output");
    }

    @Property(seed = "1", tries = 500)
    void printingThenParsingKeepsTheValue(@ForAll Random random) {
        Term term = randomTerm(random, 5);
        Term again = Terms.parse(Terms.format(term, BUDGET));
        for (int modulus : new int[] {2, 6, 101}) {
            int x = random.nextInt(modulus);
            int y = random.nextInt(modulus);
            assertThat(value(again, modulus, x, y)).as("%s", term).isEqualTo(value(term, modulus, x, y));
        }
    }

    private static Term randomTerm(Random random, int depth) {
        Supplier<Term> operand = () -> randomTerm(random, depth - 1);
        return switch (random.nextInt(depth == 0 ? 2 : 10)) {
            case 0 -> Term.numeral(random.nextInt(7) - 3);
            case 1 -> Term.variable(random.nextBoolean() ? "x" : "y");
            case 2 -> operand.get().plus(operand.get());
            case 3 -> operand.get().minus(operand.get());
            case 4 -> operand.get().times(operand.get());
            case 5 -> operand.get().over(operand.get());
            case 6 -> operand.get().negate();
            case 7 -> operand.get().inverse();
            case 8 -> operand.get().power(BigInteger.valueOf(random.nextInt(7) - 3));
            default -> Term.select(operand.get(), operand.get(), operand.get());
        };
    }

    private static int value(Term term, int modulus, int x, int y) {
        return new Evaluator<>(new Residues(modulus), BUDGET).value(term, Map.of("x", x, "y", y));
    }
}
