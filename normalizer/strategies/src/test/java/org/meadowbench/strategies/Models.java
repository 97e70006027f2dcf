package org.meadowbench.strategies;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extensions;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Theories;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.StraightLine;

/** Holds programs and terms against direct evaluation in models of a theory. */
public final class Models {
    private static final Extensions EXTENSIONS = Extensions.onClassPath();
    private static final int POINTS = 64;

    private Models() {}

    public static Context context() {
        return Context.of(EXTENSIONS, Budget.start(Limits.defaults().withTimeout(Duration.ofMinutes(10))));
    }

    public static Budget budget() {
        return context().budget();
    }

    public static Goal over(String theory) {
        return Goal.over(Theories.named(theory, context()));
    }

    public static void assertComputes(StraightLine program, Term term, Goal goal) {
        assertEqual(program.term(), term, goal);
    }

    /** At every point of a model that has few, and otherwise at seeded points with many zeros and ties. */
    public static void assertEqual(Term actual, Term expected, Goal goal) {
        TermDag both = TermDag.of(List.of(actual, expected));
        List<String> models =
                switch (goal.theory().name()) {
                    case "fields" -> List.of("Z/2", "Z/3", "GF(4)", "Z/5", "Z/7", "Z/101");
                    case "ordered" -> List.of("signed-Q");
                    case "char0" -> List.of("Q");
                    case "char2" -> List.of("Z/2", "GF(4)", "GF(8)");
                    default -> List.of(goal.theory().name());
                };
        models.forEach(name -> compare(both, Meadows.named(name, context())));
    }

    private static <E> void compare(TermDag both, Meadow<E> meadow) {
        Evaluator<E> evaluator = new Evaluator<>(meadow, context().budget());
        List<String> names = both.variables();
        List<E> pool = meadow.elements()
                .map(all -> LongStream.range(0, all.size().longValueExact())
                        .mapToObj(index -> all.get(BigInteger.valueOf(index)))
                        .toList())
                .orElseGet(() -> Stream.of("0", "1", "-1", "2", "-2", "1/2", "3", "-7/3")
                        .map(meadow::parse)
                        .toList());
        double points = Math.pow(pool.size(), names.size());
        Random random = new Random(1);
        for (int index = 0; index < Math.min(points, POINTS); index++) {
            Map<String, E> point = new TreeMap<>();
            int digits = index;
            for (String name : names) {
                point.put(name, pool.get(points <= POINTS ? digits % pool.size() : random.nextInt(pool.size())));
                digits /= pool.size();
            }
            List<E> values = evaluator.values(both, point);
            assertThat(values.get(0))
                    .as(() -> both.node(both.root(1)) + " in " + meadow.name() + " at " + point)
                    .isEqualTo(values.get(1));
        }
    }
}
