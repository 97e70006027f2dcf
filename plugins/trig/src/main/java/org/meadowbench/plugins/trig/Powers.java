package org.meadowbench.plugins.trig;

import java.util.Collections;
import java.util.Iterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;

/** A product of positive powers of atoms, in lexicographic order. */
record Powers(NavigableMap<Atom, Integer> exponents) implements Comparable<Powers> {
    static final Powers NONE = new Powers(Collections.emptyNavigableMap());

    static Powers of(Atom atom) {
        return new Powers(new TreeMap<>(Map.of(atom, 1)));
    }

    Powers multiply(Powers other) {
        Powers product = combine(other, Integer::sum);
        product.exponents.values().forEach(Growth::require);
        return product;
    }

    /** The other divides this. */
    Powers divide(Powers other) {
        return combine(other, (own, taken) -> own - taken);
    }

    Powers gcd(Powers other) {
        return combine(other, Math::min);
    }

    long bits() {
        return exponents.entrySet().stream()
                .mapToLong(power -> (long) Byte.SIZE * power.getKey().toString().length() + power.getValue())
                .sum();
    }

    @Override
    public int compareTo(Powers other) {
        Iterator<Map.Entry<Atom, Integer>> others =
                other.exponents.descendingMap().entrySet().iterator();
        for (Map.Entry<Atom, Integer> own : exponents.descendingMap().entrySet()) {
            if (!others.hasNext()) {
                return 1;
            }
            Map.Entry<Atom, Integer> theirs = others.next();
            int order = own.getKey().compareTo(theirs.getKey());
            if (order != 0 || !own.getValue().equals(theirs.getValue())) {
                return order != 0 ? order : own.getValue().compareTo(theirs.getValue());
            }
        }
        return others.hasNext() ? -1 : 0;
    }

    /** Empty for the empty product. */
    @Override
    public String toString() {
        return exponents.entrySet().stream()
                .map(power -> power.getKey() + (power.getValue() == 1 ? "" : "^" + power.getValue()))
                .collect(Collectors.joining("*"));
    }

    private Powers combine(Powers other, IntBinaryOperator exponent) {
        NavigableMap<Atom, Integer> result = new TreeMap<>(exponents);
        result.putAll(other.exponents);
        result.replaceAll((atom, unused) ->
                exponent.applyAsInt(exponents.getOrDefault(atom, 0), other.exponents.getOrDefault(atom, 0)));
        result.values().removeIf(each -> each == 0);
        return new Powers(result);
    }
}
