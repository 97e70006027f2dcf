package org.meadowbench.pga.machine.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.rational.Rational;
import org.meadowbench.meadow.rational.Rationals;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Interpreter;
import org.meadowbench.pga.machine.Outcome;
import org.meadowbench.pga.machine.Run;

class BatchTest {
    private static final List<String> MEADOWS =
            List.of("signed-Q", "Z/4093", "Z/2^31-1", "Z/2^61-1", "Z/1000001", "GF(25)");

    @Property(seed = "1", tries = 400)
    void givesTheRunsOfTheInterpreter(@ForAll long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        String name = MEADOWS.get(random.nextInt(MEADOWS.size()));
        RandomPrograms.Shape shape =
                random.nextInt(5) == 0 ? RandomPrograms.Shape.BRANCHING : RandomPrograms.Shape.STRAIGHT;
        Executable program =
                RandomPrograms.load("p.pga", RandomPrograms.sequence(random, shape, name.startsWith("signed")));
        compare(
                program.in(Meadows.named(name, Context.standard())),
                random.nextInt(50, 1200),
                random,
                Limits.defaults());
    }

    @Test
    void aRowWhoseNumbersGrowTooLargeCostsTheOthersNothing() {
        Executable program = RandomPrograms.load("p.pga", "a0.cp(x0); a1.cp(x1); (a0.set:m(a0))^14; y.cp(a0); !");
        List<Run<Rational>> runs = compare(
                program.in(new Rationals()),
                100,
                new SplittableRandom(1),
                Limits.defaults().with(Limit.NUMBER_BITS, 5_000));
        assertThat(runs).extracting(Run::outcome).contains(Outcome.TERMINATED, Outcome.UNKNOWN);
    }

    private static <E> List<Run<E>> compare(
            Interpreter<E> interpreter, int count, RandomGenerator random, Limits limits) {
        Meadow<E> meadow = interpreter.meadow();
        Budget budget = Budget.start(limits);
        List<List<E>> rows = Stream.generate(() -> List.of(meadow.sample(random), meadow.sample(random)))
                .limit(count)
                .toList();
        List<Run<E>> runs = new Batch<>(interpreter).run(rows, budget);
        assertThat(runs)
                .isEqualTo(
                        rows.stream().map(row -> interpreter.run(row, budget)).toList());
        return runs;
    }
}
