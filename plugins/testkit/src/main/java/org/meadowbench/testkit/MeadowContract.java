package org.meadowbench.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.laws.Axioms;
import org.meadowbench.meadow.laws.LawCheck;
import org.meadowbench.meadow.laws.Laws;

/**
 * What Meadowbench relies on in a meadow. Extend it in a JUnit 5 test and name the meadow:
 *
 * <pre>{@code
 * class MyMeadowTest extends MeadowContract {
 *     protected Meadow<?> meadow() {
 *         return Meadows.named("my-meadow", Context.standard());
 *     }
 * }
 * }</pre>
 *
 * <p>Laws are checked at every point where those are few, and otherwise at seeded samples.
 */
public abstract class MeadowContract {
    private static final int MOST_ELEMENTS_LISTED = 300;

    protected MeadowContract() {}

    /** The meadow under test. Getting it by name also tests that its provider is registered. */
    protected abstract Meadow<?> meadow();

    @Test
    public void satisfiesTheAxiomsOfMeadows() {
        require(meadow(), Axioms.MD);
    }

    @Test
    public void satisfiesTheInverseLawIfItClaimsToBeAField() {
        Meadow<?> meadow = meadow();
        if (meadow.isField()) {
            require(meadow, Axioms.INVERSE_LAW);
        }
    }

    @Test
    public void satisfiesSignsIfItHasSign() {
        Meadow<?> meadow = meadow();
        if (Axioms.SIGNS.applyTo(meadow)) {
            require(meadow, Axioms.SIGNS);
        }
    }

    @Test
    public void readsWhatItWrites() {
        checkText(meadow());
    }

    @Test
    public void refusesTextThatIsNoElement() {
        Meadow<?> meadow = meadow();
        for (String text : List.of("", "(((", "no such element!")) {
            assertThrows(InputException.class, () -> meadow.parse(text), "parse(\"" + text + "\")");
        }
    }

    @Test
    public void numeralsAreSumsOfOnes() {
        checkNumerals(meadow());
    }

    @Test
    public void equalityAgreesWithSubtraction() {
        checkEquality(meadow());
    }

    @Test
    public void samplesDependOnTheSeedAloneAndIncludeZero() {
        checkSamples(meadow());
    }

    @Test
    public void listsEachElementOnceIfItIsFinite() {
        checkElements(meadow());
    }

    @Test
    public void itsKernelAgreesWithItIfItHasOne() {
        meadow().kernel(KernelCheck.ROWS).ifPresent(KernelCheck::run);
    }

    private static void require(Meadow<?> meadow, Axioms axioms) {
        for (LawCheck check : Laws.check(meadow, axioms, Budget.start(Limits.defaults()))) {
            check.counterexample().ifPresent(point -> fail(check.law() + " fails in " + point));
        }
    }

    private static <E> void checkText(Meadow<E> meadow) {
        for (E value : Samples.of(meadow)) {
            String text = meadow.format(value);
            assertFalse(text.contains(",") || text.contains("\n"), "commas and lines separate inputs: " + text);
            Samples.assertSame(meadow, value, meadow.parse(text), "parse(\"" + text + "\")");
        }
    }

    private static <E> void checkNumerals(Meadow<E> meadow) {
        E sum = meadow.zero();
        E power = meadow.one();
        for (int n = 0; n < 140; n++) {
            Samples.assertSame(meadow, sum, meadow.numeral(BigInteger.valueOf(n)), "numeral(" + n + ")");
            Samples.assertSame(
                    meadow,
                    meadow.negate(power),
                    meadow.numeral(BigInteger.TWO.pow(n).negate()),
                    "numeral(-2^" + n + ")");
            sum = meadow.add(sum, meadow.one());
            power = meadow.add(power, power);
        }
    }

    private static <E> void checkEquality(Meadow<E> meadow) {
        List<E> samples = Samples.of(meadow);
        for (int i = 1; i < samples.size(); i++) {
            for (E other : List.of(samples.get(i), samples.get(i - 1))) {
                E difference = meadow.add(samples.get(i), meadow.negate(other));
                boolean equal = meadow.equal(samples.get(i), other);
                String pair = meadow.format(samples.get(i)) + " and " + meadow.format(other);
                assertEquals(equal, meadow.isZero(difference), "isZero of the difference of " + pair);
                assertTrue(equal || !samples.get(i).equals(other), "equals joins " + pair);
            }
        }
    }

    private static <E> void checkSamples(Meadow<E> meadow) {
        List<String> texts = Samples.of(meadow).stream().map(meadow::format).toList();
        assertEquals(texts, Samples.of(meadow).stream().map(meadow::format).toList(), "samples from one seed");
        List<E> drawn = Samples.drawn(meadow, 1_000);
        assertTrue(drawn.stream().anyMatch(meadow::isZero), "zero is never sampled");
        assertTrue(meadow.isZero(meadow.one()) || !drawn.stream().allMatch(meadow::isZero), "only zero is sampled");
    }

    private static <E> void checkElements(Meadow<E> meadow) {
        meadow.elements().ifPresent(elements -> {
            int count = elements.size()
                    .min(BigInteger.valueOf(MOST_ELEMENTS_LISTED))
                    .intValue();
            List<E> listed = new ArrayList<>();
            while (listed.size() < count) {
                E next = elements.get(BigInteger.valueOf(listed.size()));
                assertFalse(
                        listed.stream().anyMatch(each -> meadow.equal(each, next)),
                        meadow.format(next) + " is listed twice");
                listed.add(next);
            }
            assertTrue(meadow.isZero(listed.get(0)), "the first element is not zero");
            for (E value : count < MOST_ELEMENTS_LISTED ? Samples.of(meadow) : List.<E>of()) {
                assertTrue(
                        listed.stream().anyMatch(each -> meadow.equal(each, value)),
                        meadow.format(value) + " is not listed");
            }
        });
    }
}
