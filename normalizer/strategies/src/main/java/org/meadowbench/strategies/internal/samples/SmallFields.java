package org.meadowbench.strategies.internal.samples;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;

/** Tables for several small fields at once: every element of every field has a number of its own. */
final class SmallFields {
    private static final int CAPACITY = 128;
    private static final int LARGEST = 32;

    /** A field's elements are numbered from {@code first}; their spellings are in that order. */
    record Field(int first, List<String> elements) {
        int size() {
            return elements.size();
        }
    }

    private final byte[] sums = new byte[CAPACITY * CAPACITY];
    private final byte[] products = new byte[CAPACITY * CAPACITY];
    private final byte[] negations = new byte[CAPACITY];
    private final byte[] inverses = new byte[CAPACITY];
    private final byte[] zeros = new byte[CAPACITY];
    private final byte[] ones = new byte[CAPACITY];
    private final Map<String, Field> fields = new LinkedHashMap<>();
    private int used;

    /** The field's place in the tables; empty where it is not small or the tables are full. */
    <E> Optional<Field> include(Meadow<E> meadow) {
        Elements<E> elements = meadow.elements().orElse(null);
        int room = Math.min(LARGEST, CAPACITY - used);
        if (!fields.containsKey(meadow.name())
                && elements != null
                && elements.size().compareTo(BigInteger.valueOf(room)) <= 0) {
            List<E> all = IntStream.range(0, elements.size().intValue())
                    .mapToObj(index -> elements.get(BigInteger.valueOf(index)))
                    .toList();
            fields.put(
                    meadow.name(),
                    new Field(used, all.stream().map(meadow::format).toList()));
            tabulate(meadow, all);
            used += all.size();
        }
        return Optional.ofNullable(fields.get(meadow.name()));
    }

    List<Field> fields() {
        return List.copyOf(fields.values());
    }

    int add(int left, int right) {
        return sums[left * CAPACITY + right];
    }

    int multiply(int left, int right) {
        return products[left * CAPACITY + right];
    }

    int negate(int value) {
        return negations[value];
    }

    int invert(int value) {
        return inverses[value];
    }

    /** The zero of the field that has this element. */
    int zero(int element) {
        return zeros[element];
    }

    int one(int element) {
        return ones[element];
    }

    private <E> void tabulate(Meadow<E> meadow, List<E> all) {
        ToIntFunction<E> number = value -> {
            int index = 0;
            while (!meadow.equal(all.get(index), value)) {
                index++;
            }
            return used + index;
        };
        for (int i = 0; i < all.size(); i++) {
            E left = all.get(i);
            zeros[used + i] = (byte) number.applyAsInt(meadow.zero());
            ones[used + i] = (byte) number.applyAsInt(meadow.one());
            negations[used + i] = (byte) number.applyAsInt(meadow.negate(left));
            inverses[used + i] = (byte) number.applyAsInt(meadow.inverse(left));
            for (int j = 0; j < all.size(); j++) {
                int cell = (used + i) * CAPACITY + used + j;
                sums[cell] = (byte) number.applyAsInt(meadow.add(left, all.get(j)));
                products[cell] = (byte) number.applyAsInt(meadow.multiply(left, all.get(j)));
            }
        }
    }
}
