package org.meadowbench.pga.machine.sweep;

import java.util.ArrayList;
import java.util.List;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.kernel.Kernel;
import org.meadowbench.pga.machine.Outcome;

/** One thread's columns for a schedule. */
final class Columns<E, C> {
    private static final int STEPS_BETWEEN_CHECKS = 16;

    private final Kernel<E, C> kernel;
    private final Schedule<E> schedule;
    private final List<C> columns;

    Columns(Kernel<E, C> kernel, Schedule<E> schedule, List<C> inputs) {
        this.kernel = kernel;
        this.schedule = schedule;
        this.columns = new ArrayList<>(inputs);
        for (E constant : schedule.constants()) {
            C column = kernel.newColumn();
            kernel.fill(column, 0, kernel.rows(), constant);
            columns.add(column);
        }
        while (columns.size() < schedule.columns()) {
            columns.add(kernel.newColumn());
        }
    }

    /** Runs on what the input columns hold now; false where numbers grew too large to go on in this way. */
    boolean run(Budget budget) {
        long mostBits = Circuit.mostBits(budget.limits());
        List<ColumnStep> steps = schedule.steps();
        for (int i = 0; i < steps.size(); i++) {
            steps.get(i).perform(kernel, columns);
            if (kernel.bits(columns.get(steps.get(i).target())) > mostBits) {
                return false;
            }
            if (i % STEPS_BETWEEN_CHECKS == STEPS_BETWEEN_CHECKS - 1) {
                budget.check();
            }
        }
        return true;
    }

    /** The outputs, in the rows that terminated. */
    C values() {
        return columns.get(schedule.value());
    }

    boolean allTerminated(int rows) {
        return schedule.alwaysStops() || kernel.countZeros(columns.get(schedule.stopped()), rows) == 0;
    }

    /** Unknown for a row that is still in a loop. */
    Outcome outcome(int row) {
        if (!kernel.isZero(columns.get(schedule.stopped()), row)) {
            return Outcome.TERMINATED;
        }
        return kernel.isZero(columns.get(schedule.deadlocked()), row) ? Outcome.UNKNOWN : Outcome.DEADLOCK;
    }
}
