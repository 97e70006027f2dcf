package org.meadowbench.pga.syntax.internal;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of unboxed integers. */
public final class Ints {
    private int[] values = new int[16];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return values[Objects.checkIndex(index, size)];
    }

    public void set(int index, int value) {
        values[Objects.checkIndex(index, size)] = value;
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    public int last() {
        return get(size - 1);
    }

    public int removeLast() {
        int last = last();
        size--;
        return last;
    }
}
