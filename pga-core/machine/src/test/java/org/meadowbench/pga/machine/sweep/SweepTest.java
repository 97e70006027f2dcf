package org.meadowbench.pga.machine.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Outcome;
import org.meadowbench.pga.machine.Run;

class SweepTest {
    private static final List<Meadow<?>> SMALL = Stream.of(
                    "Z/1", "Z/2", "Z/3", "Z/6", "Z/7", "Z/30", "Z/23", "GF(4)", "GF(9)", "GF(16)", "Z/2*Z/3")
            .<Meadow<?>>map(SweepTest::meadow)
            .toList();

    @Property(seed = "1", tries = 600)
    void countsWhatTheInterpreterGivesAtEachPoint(@ForAll long seed, @ForAll RandomPrograms.Shape shape) {
        RandomGenerator random = new SplittableRandom(seed);
        Executable program = RandomPrograms.load("p.pga", RandomPrograms.sequence(random, shape, false));
        Sweep<?> sweep = Sweep.of(program, SMALL.get(random.nextInt(SMALL.size())), budget());
        assertThat(whole(sweep, random.nextInt(1, 4)))
                .isEqualTo(pointByPoint(sweep, BigInteger.ZERO, sweep.size().longValue()));
    }

    @Property(seed = "2", tries = 300)
    void comparesAsTheInterpreterDoes(
            @ForAll long seed, @ForAll RandomPrograms.Shape first, @ForAll RandomPrograms.Shape second) {
        RandomGenerator random = new SplittableRandom(seed);
        Sweep<?> sweep = Sweep.against(
                RandomPrograms.load("p.pga", RandomPrograms.sequence(random, first, false)),
                RandomPrograms.load("q.pga", RandomPrograms.sequence(random, second, false)),
                SMALL.get(random.nextInt(SMALL.size())),
                budget());
        assertThat(whole(sweep, 2))
                .isEqualTo(pointByPoint(sweep, BigInteger.ZERO, sweep.size().longValue()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Z/2", "Z/5", "Z/47", "Z/4093", "Z/2^31-1", "Z/2^61-1", "Z/2^63-25", "GF(27)"})
    void visitsEachPointOfAnyRangeOnce(String name) {
        Meadow<?> meadow = meadow(name);
        String inputs =
                name.length() == 3 ? "a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p, q, x, y, z" : "a, x, y, z";
        Executable program = RandomPrograms.load(
                "p.mdw",
                "input " + inputs + "; if (y*x + 1 == z || z*z == x) { return a + z; } if (z != 3) { return z - y; }");
        Sweep<?> sweep = Sweep.of(program, meadow, budget());
        long count = 9_001;
        for (BigInteger first : List.of(
                BigInteger.ONE,
                sweep.size().divide(BigInteger.valueOf(3)),
                sweep.size().subtract(BigInteger.valueOf(count)))) {
            assertThat(sweep.run(first, count, 1, budget(), done -> {})).isEqualTo(pointByPoint(sweep, first, count));
        }
    }

    @Test
    void rangesMergeAndThreadsChangeNothing() {
        Sweep<?> sweep = Sweep.against(term("(x*x - y*y)/(x - y) + 0*z"), term("x + y"), meadow("Z/101"), budget());
        Tally expected =
                new Tally(1_030_301, 1_030_301, 0, 0, 0, 20_301, 10_100, Optional.of(BigInteger.valueOf(10_302)), "");
        assertThat(List.of(whole(sweep, 1), whole(sweep, 2), whole(sweep, 7))).containsOnly(expected);
        Tally later = sweep.run(BigInteger.valueOf(500_000), 530_301, 2, budget(), done -> {});
        assertThat(later.merge(sweep.run(BigInteger.ZERO, 500_000, 2, budget(), done -> {})))
                .isEqualTo(expected);
        assertThat(sweep.point(expected.witness().orElseThrow()).formatted())
                .isEqualTo(Map.of("x", "1", "y", "1", "z", "0"));
    }

    @Test
    void termsAreMatchedByNameAndProgramsByPosition() {
        Meadow<?> meadow = meadow("Z/5");
        assertThat(whole(Sweep.against(term("a - b + 0*c"), term("a - c"), meadow, budget()), 1)
                        .mismatches())
                .isEqualTo(100);
        Executable renamed = RandomPrograms.load("p.mdw", "input q, p; return q - p;");
        assertThat(whole(Sweep.against(term("a - b"), renamed, meadow, budget()), 1)
                        .mismatches())
                .isZero();
    }

    @Test
    void aPointBeyondTheStepLimitIsUnknown() {
        Budget budget = Budget.start(Limits.defaults().with(Limit.STEPS, 40));
        Executable countDown =
                RandomPrograms.load("p.pga", "a0.cp(x0); a1.set:1; a1.set:ai; (+a0.test:0; !; a0.set:a(a1))^w");
        Tally tally = Sweep.of(countDown, meadow("Z/101"), budget).run(BigInteger.ZERO, 101, 2, budget, done -> {});
        assertThat(List.of(tally.terminated(), tally.unknown())).containsExactly(19L, 82L);
        assertThat(tally.reason()).contains("--max-steps");
    }

    @Test
    void cancellingStopsEveryThreadAndKeepsTheCounts() {
        Budget budget = budget();
        Tally tally = Sweep.of(term("x/y"), meadow("Z/2^31-1"), budget)
                .run(BigInteger.ZERO, 1L << 60, 3, budget, done -> budget.cancel());
        assertThat(tally.reason()).contains("cancelled");
        assertThat(tally.points()).isPositive().isEqualTo(tally.terminated());
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().equals("meadowbench-sweep"));
    }

    @Test
    void branchesAndShortLoopsRunOnColumns() {
        String gcdStep =
                "input x, y; n = 3; while (n != 0) { if (x == y) { x = x*x; } else { y = y/x; } n = n - 1; } return x + y;";
        assertThat(Prepared.of(RandomPrograms.load("p.mdw", gcdStep).in(meadow("Z/101")), budget())
                        .schedule())
                .hasValueSatisfying(
                        schedule -> assertThat(schedule.alwaysStops()).isTrue());
    }

    @Test
    void refusesAnInfiniteMeadow() {
        assertThatThrownBy(() -> Sweep.of(term("x"), meadow("Q"), budget()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("infinite");
    }

    private static <E> Tally pointByPoint(Sweep<E> sweep, BigInteger first, long count) {
        Meadow<E> meadow = sweep.point(first).meadow();
        Budget budget = budget();
        Tally tally = Tally.NONE;
        for (long i = 0; i < count; i++) {
            BigInteger number = first.add(BigInteger.valueOf(i));
            List<Run<E>> runs = sweep.replay(number, budget);
            Run<E> run = runs.get(0);
            boolean mismatch =
                    runs.size() > 1 && !run.value().equals(runs.get(1).value());
            boolean witness = runs.size() > 1 ? mismatch : run.value().isEmpty();
            tally = tally.merge(new Tally(
                    1,
                    run.outcome() == Outcome.TERMINATED ? 1 : 0,
                    run.outcome() == Outcome.DEADLOCK ? 1 : 0,
                    run.outcome() == Outcome.DIVERGES ? 1 : 0,
                    0,
                    run.value().filter(meadow::isZero).stream().count(),
                    mismatch ? 1 : 0,
                    witness ? Optional.of(number) : Optional.empty(),
                    ""));
        }
        return tally;
    }

    private static Tally whole(Sweep<?> sweep, int threads) {
        return sweep.run(BigInteger.ZERO, sweep.size().longValueExact(), threads, budget(), done -> {});
    }

    private static Executable term(String text) {
        return RandomPrograms.load("p.term", text);
    }

    private static Meadow<?> meadow(String name) {
        return Meadows.named(name, Context.standard());
    }

    private static Budget budget() {
        return Budget.start(Limits.defaults());
    }
}
