package org.meadowbench.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.meadowbench.meadow.Meadow;

/** The values on which a meadow is tried, the same on every run. */
final class Samples {
    private static final long SEED = 1;

    private Samples() {}

    static <E> List<E> drawn(Meadow<E> meadow, int count) {
        RandomGenerator random = new SplittableRandom(SEED);
        return Stream.generate(() -> meadow.sample(random)).limit(count).toList();
    }

    /** Samples and results of arithmetic on them, since those may take forms that no sample has. */
    static <E> List<E> of(Meadow<E> meadow) {
        List<E> values = new ArrayList<>(List.of(meadow.zero(), meadow.one(), meadow.negate(meadow.one())));
        E previous = meadow.one();
        for (E value : drawn(meadow, 60)) {
            values.add(value);
            values.add(meadow.add(meadow.inverse(value), meadow.multiply(value, previous)));
            previous = value;
        }
        return values;
    }

    static <E> void assertSame(Meadow<E> meadow, E expected, E actual, String what) {
        if (!meadow.equal(expected, actual)) {
            fail(what + " is " + meadow.format(actual) + " and not " + meadow.format(expected));
        }
    }
}
