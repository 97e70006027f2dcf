package org.meadowbench.algebra.internal.witness;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.theory.Witness;

/** Tries the points of one meadow: the simplest in order, and seeded random ones between them. It proves nothing. */
public final class Sampler<E> {
    private static final int SIMPLE_FIRST = 32;
    private static final int SIMPLE_VALUES = 7;

    private static final long SIMPLIFYING_WORK = 150_000;

    private final Conditions conditions;
    private final Meadow<E> meadow;
    private final List<E> pool;
    private final RandomGenerator random = new SplittableRandom(1);
    // The next simple point, as indices into the pool; the greatest of them is the radius.
    private final int[] indices;
    private int radius;
    private long tried;

    private Sampler(Conditions conditions, Meadow<E> meadow) {
        this.conditions = conditions;
        this.meadow = meadow;
        this.pool = pool(meadow);
        this.indices = new int[conditions.variables().size()];
    }

    public static <E> Sampler<E> of(Conditions conditions, Meadow<E> meadow) {
        return new Sampler<>(conditions, meadow);
    }

    /** Lowers one value after another to a simpler one, as long as the conditions stay met. */
    public static <E> Witness<E> simplest(Witness<E> witness, Conditions conditions, Budget budget) {
        return new Sampler<>(conditions, witness.meadow()).simplify(witness.on(conditions.variables()), budget);
    }

    /** Goes on from the last call for about so much work, and in any case for a few points. */
    public Optional<Witness<?>> find(long work, Budget budget) {
        long points = Math.max(4, work / (3L * conditions.size() + 10));
        for (long i = 0; i < points && radius < pool.size(); i++) {
            Witness<E> point = tried++ < SIMPLE_FIRST || tried % 3 == 0 ? nextSimple() : nextRandom();
            if (conditions.areEvidentlyMetBy(point, budget)) {
                return Optional.of(simplify(point, budget));
            }
        }
        return Optional.empty();
    }

    private Witness<E> simplify(Witness<E> witness, Budget budget) {
        Map<String, E> values = new LinkedHashMap<>(witness.inputs());
        long trials = SIMPLIFYING_WORK / (3L * conditions.size() + 10);
        boolean changed = true;
        while (changed) {
            changed = false;
            for (Map.Entry<String, E> entry : values.entrySet()) {
                E current = entry.getValue();
                for (E simpler : pool.subList(0, Math.min(pool.size(), SIMPLE_VALUES))) {
                    if (meadow.equal(simpler, current) || trials-- <= 0) {
                        break;
                    }
                    entry.setValue(simpler);
                    if (conditions.areEvidentlyMetBy(new Witness<>(meadow, values), budget)) {
                        changed = true;
                        break;
                    }
                    entry.setValue(current);
                }
            }
        }
        return new Witness<>(meadow, values);
    }

    private Witness<E> nextSimple() {
        Witness<E> point = point(i -> pool.get(indices[i]));
        do {
            int position = indices.length - 1;
            for (; position >= 0 && indices[position] == radius; position--) {
                indices[position] = 0;
            }
            if (position < 0) {
                radius++;
            } else {
                indices[position]++;
            }
        } while (radius < pool.size() && Arrays.stream(indices).noneMatch(index -> index == radius));
        return point;
    }

    private Witness<E> nextRandom() {
        int range = 2 + random.nextInt(Math.min(pool.size() - 1, 1 << random.nextInt(1, 5)));
        int spread = 3 + indices.length * random.nextInt(indices.length + 1);
        return switch (random.nextInt(5)) {
            case 0 -> point(i -> meadow.sample(random));
            case 1 -> point(i -> meadow.numeral(BigInteger.valueOf(1L + random.nextInt(spread))));
            case 2 -> point(i -> pool.get(random.nextInt(1, range)));
            default -> point(i -> pool.get(random.nextInt(range)));
        };
    }

    private Witness<E> point(IntFunction<E> value) {
        Map<String, E> values = new LinkedHashMap<>();
        for (int i = 0; i < indices.length; i++) {
            values.put(conditions.variables().get(i), value.apply(i));
        }
        return new Witness<>(meadow, values);
    }

    private static <E> List<E> pool(Meadow<E> meadow) {
        Optional<Elements<E>> finite = meadow.elements();
        if (finite.isPresent()) {
            int size = finite.get().size().min(BigInteger.valueOf(64)).intValue();
            return IntStream.range(0, size)
                    .mapToObj(i -> finite.get().get(BigInteger.valueOf(i)))
                    .toList();
        }
        List<E> pool = new ArrayList<>(List.of(meadow.zero()));
        for (int[] fraction :
                new int[][] {{1, 1}, {2, 1}, {3, 1}, {1, 2}, {4, 1}, {1, 3}, {3, 2}, {5, 1}, {2, 3}, {3, 5}, {4, 5}}) {
            E value = meadow.multiply(
                    meadow.numeral(BigInteger.valueOf(fraction[0])),
                    meadow.inverse(meadow.numeral(BigInteger.valueOf(fraction[1]))));
            pool.add(value);
            pool.add(meadow.negate(value));
        }
        return pool;
    }
}
