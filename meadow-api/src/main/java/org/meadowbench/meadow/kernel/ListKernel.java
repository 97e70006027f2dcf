package org.meadowbench.meadow.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.meadowbench.meadow.Meadow;

/** The kernel that any meadow can have. */
final class ListKernel<E> extends Kernel<E, List<E>> {
    ListKernel(Meadow<E> meadow, int rows) {
        super(meadow, rows);
    }

    @Override
    public List<E> newColumn() {
        return new ArrayList<>(Collections.nCopies(rows(), meadow().zero()));
    }

    @Override
    public E get(List<E> column, int row) {
        return column.get(row);
    }

    @Override
    public void set(List<E> column, int row, E value) {
        column.set(row, value);
    }
}
