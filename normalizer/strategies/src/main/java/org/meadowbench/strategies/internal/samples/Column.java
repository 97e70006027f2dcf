package org.meadowbench.strategies.internal.samples;

import org.jspecify.annotations.Nullable;

/** The values of one gate at the points of a {@link Batch}. Residues tell what is equal, approximations the sign. */
public final class Column {
    final int[] exact;
    final double[] approximate;

    @Nullable
    Column inverse;

    Column(int lanes, int approximated) {
        this.exact = new int[lanes];
        this.approximate = new double[approximated];
    }

    public int at(int lane) {
        return exact[lane];
    }

    /** Only where the batch has {@link Batch#isOrdered an order}. */
    public double approximately(int lane) {
        return approximate[lane];
    }
}
