package org.meadowbench.pga.machine.sweep;

import java.util.List;

/**
 * A program as calls of a kernel. Columns are numbered: the inputs, then the constants, then those that steps write.
 *
 * @param value the column of the output, which means something only in rows that stopped
 * @param stopped the column that is one in the rows that reach S, and otherwise zero
 * @param deadlocked the same for D
 */
record Schedule<E>(
        List<E> constants,
        int columns,
        List<ColumnStep> steps,
        int value,
        int stopped,
        int deadlocked,
        boolean alwaysStops) {}
