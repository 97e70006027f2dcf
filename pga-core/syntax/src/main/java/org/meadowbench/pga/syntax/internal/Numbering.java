package org.meadowbench.pga.syntax.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Numbers distinct values from 0 in order of arrival. It takes about 12 bytes a value where a map to boxed numbers takes
 * 60, which decides whether a file with millions of distinct actions fits in memory.
 */
public final class Numbering<T> {
    private static final int LONGEST_PROBE = 64;

    private final List<T> values = new ArrayList<>();
    // Open addressing: a value's number plus one, or zero. What does not fit near its slot goes to a map, so that
    // many values with one hash code cannot make this quadratic.
    private int[] slots = new int[16];
    private final Map<T, Integer> crowded = new HashMap<>();

    /** The value's number, which is the next one where it is new. */
    public int number(T value) {
        int number = findOrPlace(value, values.size());
        if (number == values.size()) {
            values.add(value);
            if (values.size() > slots.length / 2) {
                grow();
            }
        }
        return number;
    }

    public List<T> values() {
        return List.copyOf(values);
    }

    private int findOrPlace(T value, int next) {
        int hash = value.hashCode();
        int home = (hash * 0x9E3779B9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
        for (int probe = 0; probe < LONGEST_PROBE; probe++) {
            int slot = (home + probe) & (slots.length - 1);
            if (slots[slot] == 0) {
                slots[slot] = next + 1;
                return next;
            }
            T other = values.get(slots[slot] - 1);
            if (other.hashCode() == hash && other.equals(value)) {
                return slots[slot] - 1;
            }
        }
        return crowded.computeIfAbsent(value, unused -> next);
    }

    private void grow() {
        slots = new int[slots.length * 2];
        crowded.clear();
        for (int number = 0; number < values.size(); number++) {
            findOrPlace(values.get(number), number);
        }
    }
}
