package org.meadowbench.meadow.finite.internal;

import org.jspecify.annotations.Nullable;

/** One object for each element of a small meadow, so that a long run allocates nothing. */
final class Boxes {
    static final int MOST = 1 << 16;

    // Filled on demand. Threads may race, as a Long is immutable and either one will do.
    private final @Nullable Long[] known;

    Boxes(long size) {
        this.known = new Long[size <= MOST ? (int) size : 0];
    }

    Long of(long value) {
        if (known.length == 0) {
            return value;
        }
        Long box = known[(int) value];
        if (box == null) {
            box = value;
            known[(int) value] = box;
        }
        return box;
    }
}
