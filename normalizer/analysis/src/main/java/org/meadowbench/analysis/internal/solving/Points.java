package org.meadowbench.analysis.internal.solving;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.theory.Witness;

/** The points of one meadow on some inputs, the same on every machine. */
public final class Points<E> {
    private static final int SMALL_VALUES = 7;

    private final Meadow<E> meadow;
    private final List<String> names;
    private final List<E> smallValues;

    public Points(Meadow<E> meadow, List<String> names) {
        this.meadow = meadow;
        this.names = names;
        this.smallValues = smallValues(meadow);
    }

    /** How many there are; {@link Long#MAX_VALUE} where that is beyond counting. */
    public long count() {
        if (names.isEmpty()) {
            return 1;
        }
        Optional<BigInteger> size = meadow.elements().map(Elements::size);
        if (size.isEmpty() || (long) (size.get().bitLength() - 1) * names.size() >= Long.SIZE) {
            return Long.MAX_VALUE;
        }
        return size.get()
                .pow(names.size())
                .min(BigInteger.valueOf(Long.MAX_VALUE))
                .longValue();
    }

    /** Each point of a finite meadow once, for indices below {@link #count}. */
    public Witness<E> exactly(long index) {
        Map<String, E> values = new LinkedHashMap<>();
        BigInteger rest = BigInteger.valueOf(index);
        for (String name : names) {
            Elements<E> elements = meadow.elements().orElseThrow();
            BigInteger[] digit = rest.divideAndRemainder(elements.size());
            values.put(name, elements.get(digit[1]));
            rest = digit[0];
        }
        return new Witness<>(meadow, values);
    }

    /** Zero first; then in turn small values, which have many zeros and ties, any values, and ever larger integers. */
    public Witness<E> sample(long index) {
        SplittableRandom random = new SplittableRandom(index);
        Map<String, E> values = new LinkedHashMap<>();
        int range = (int) Math.min(smallValues.size(), index + 1);
        for (String name : names) {
            E value =
                    switch ((int) (index % 4)) {
                        case 2 -> meadow.sample(random);
                        case 3 -> meadow.numeral(BigInteger.valueOf(random.nextLong(-index / 16 - 1, index / 4 + 2)));
                        default -> smallValues.get(random.nextInt(range));
                    };
            values.put(name, value);
        }
        return new Witness<>(meadow, values);
    }

    /** A few distinct elements, the simplest first. */
    public static <E> List<E> smallValues(Meadow<E> meadow) {
        List<E> values = new ArrayList<>();
        Optional<Elements<E>> elements = meadow.elements();
        if (elements.isPresent() && elements.get().size().compareTo(BigInteger.valueOf(SMALL_VALUES)) <= 0) {
            for (int index = 0; index < elements.get().size().intValue(); index++) {
                values.add(elements.get().get(BigInteger.valueOf(index)));
            }
            return values;
        }
        for (int number : new int[] {0, 1, -1, 2, -2, 3}) {
            values.add(meadow.numeral(BigInteger.valueOf(number)));
        }
        values.add(meadow.inverse(meadow.numeral(BigInteger.TWO)));
        elements.ifPresent(all -> values.add(all.get(BigInteger.TWO)));
        return values.stream().distinct().toList();
    }
}
