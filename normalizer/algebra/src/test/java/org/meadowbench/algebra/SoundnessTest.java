package org.meadowbench.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.algebra.internal.theories.Engines;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.TheoryProvider;

/**
 * Random conditions against exhaustive evaluation and against Z3 alone. Most have a small point that sampling would find
 * first, so the search through cases is also run by itself. Set {@code -Dseeds=100000} for a long run.
 */
class SoundnessTest {
    private static final int SEEDS = Integer.getInteger("seeds", 400);
    private static final long WORK = 20_000_000;

    @Test
    void theSearchFindsEverySmallFieldWithAPoint() {
        List<Meadow<?>> fields = meadows("Z/2", "Z/3", "GF(4)", "Z/5", "Z/7");
        Set<Class<?>> answers = new HashSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            List<Relation> conditions = new RandomConditions(seed, false).conditions();
            Set<BigInteger> characteristics = new HashSet<>();
            Optional<Feasibility> last = Questions.context()
                    .budget()
                    .attempt(WORK, budget -> Engines.inEachCharacteristic(conditions, characteristics, budget));
            last.ifPresent(found -> answers.add(found.getClass()));
            for (Meadow<?> field : fields) {
                if (last.isPresent()
                        && last.get() instanceof Feasibility.Infeasible
                        && Questions.hasPoint(field, conditions)) {
                    BigInteger size = field.elements().orElseThrow().size();
                    assertThat(characteristics)
                            .as("%s in %s", conditions, field.name())
                            .anyMatch(prime -> size.mod(prime).signum() == 0);
                }
            }
        }
        assertThat(answers).containsExactlyInAnyOrder(Feasibility.Feasible.class, Feasibility.Infeasible.class);
    }

    @Test
    void runningOutOfWorkAndGoingOnChangesNoAnswer() {
        Theory fields = Questions.theory("fields");
        for (int seed = 0; seed < SEEDS; seed++) {
            List<Relation> conditions = new RandomConditions(seed, false).conditions();
            Budget budget = Questions.context().budget();
            assertThat(Engines.inSlices(conditions, budget))
                    .as("%s", conditions)
                    .hasSameClassAs(fields.feasibility(conditions, budget));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Z/2", "Z/3", "GF(4)", "Z/7", "GF(9)"})
    void theSearchInOneFiniteFieldAgreesWithEnumeration(String name) {
        Meadow<?> field = Meadows.named(name, Questions.context());
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            List<Relation> conditions = new RandomConditions(31L * seed + name.hashCode(), false).conditions();
            Feasibility found =
                    Engines.inFiniteField(conditions, field, Questions.context().budget());
            assertThat(found).as("%s", conditions).isInstanceOf(expected(Questions.hasPoint(field, conditions)));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Z/6", "Z/2*Z/2", "Z/2*GF(4)"})
    void productsAgreeWithEnumeration(String name) {
        Meadow<?> product = Meadows.named(name, Questions.context());
        Theory meadows = Questions.theory("meadows");
        for (int seed = 0; seed < SEEDS / 4; seed++) {
            List<Relation> conditions = new RandomConditions(17L * seed + name.hashCode(), false).conditions();
            boolean feasible = Questions.hasPoint(product, conditions);
            assertThat(Engines.byComponents(conditions, product, Questions.context()))
                    .as("%s", conditions)
                    .isInstanceOf(expected(feasible));
            Optional<Feasibility> found =
                    Questions.context().budget().attempt(WORK, budget -> meadows.feasibility(conditions, budget));
            if (found.isPresent() && found.get() instanceof Feasibility.Feasible point) {
                assertThat(point.witness().meets(conditions, Questions.context().budget()))
                        .as("%s", conditions)
                        .isTrue();
            } else if (found.isPresent()) {
                assertThat(found.get()).as("%s", conditions).isEqualTo(new Feasibility.Infeasible());
                assertThat(feasible).as("%s", conditions).isFalse();
            }
        }
    }

    @Test
    void theOrderedSearchAgreesWithZ3() {
        Theory z3 = Questions.EXTENSIONS
                .require(TheoryProvider.class, "theory", "ordered")
                .extension()
                .create(Questions.context());
        int refuted = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            List<Relation> conditions = new RandomConditions(seed, true).conditions();
            Optional<Feasibility> found =
                    Questions.context().budget().attempt(WORK, budget -> Engines.ordered(conditions, z3, budget));
            if (found.isPresent() && found.get() instanceof Feasibility.Infeasible) {
                Optional<Feasibility> second =
                        Questions.context().budget().attempt(WORK, budget -> z3.feasibility(conditions, budget));
                second.ifPresent(
                        answer -> assertThat(answer).as("%s", conditions).isEqualTo(found.get()));
                refuted += second.isPresent() ? 1 : 0;
            }
        }
        assertThat(refuted).isGreaterThan(SEEDS / 5);
    }

    private static Class<?> expected(boolean feasible) {
        return feasible ? Feasibility.Feasible.class : Feasibility.Infeasible.class;
    }

    private static List<Meadow<?>> meadows(String... names) {
        return Stream.of(names)
                .<Meadow<?>>map(name -> Meadows.named(name, Questions.context()))
                .toList();
    }
}
