package org.meadowbench.pga.machine.sweep;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.kernel.Kernel;
import org.meadowbench.pga.machine.Outcome;
import org.meadowbench.pga.machine.Run;

/** One thread's share of a sweep. */
final class Counter<E, C> {
    private final Kernel<E, C> kernel;
    private final Odometer<E, C> odometer;
    private final List<Block<E, C>> blocks = new ArrayList<>();
    private final C difference;
    private long points;
    private long terminated;
    private long deadlock;
    private long diverges;
    private long unknown;
    private long zeros;
    private long mismatches;
    private Optional<BigInteger> witness = Optional.empty();
    private String reason = "";

    Counter(Kernel<E, C> kernel, int inputs, List<Sweep.Side<E>> sides) {
        this.kernel = kernel;
        this.odometer = new Odometer<>(kernel, inputs);
        this.difference = kernel.newColumn();
        for (Sweep.Side<E> side : sides) {
            blocks.add(new Block<>(kernel, side.program(), side.pick(odometer.columns())));
        }
    }

    /** Counts a range that lies after those counted before. */
    void count(BigInteger first, long count, Budget budget) {
        odometer.moveTo(first);
        for (long done = 0; done < count; done += kernel.rows()) {
            budget.check();
            odometer.next();
            int rows = (int) Math.min(kernel.rows(), count - done);
            if (!countAtOnce(rows, budget)) {
                for (int row = 0; row < rows; row++) {
                    if (countRow(row, budget) && witness.isEmpty()) {
                        witness = Optional.of(first.add(BigInteger.valueOf(done + row)));
                    }
                }
            }
        }
    }

    void stopFor(LimitException limit) {
        reason = String.valueOf(limit.getMessage());
    }

    Tally tally() {
        return new Tally(points, terminated, deadlock, diverges, unknown, zeros, mismatches, witness, reason);
    }

    private boolean countAtOnce(int rows, Budget budget) {
        Optional<C> values = blocks.get(0).start(rows, budget);
        Optional<C> others = blocks.size() == 1 ? values : blocks.get(1).start(rows, budget);
        if (values.isEmpty() || others.isEmpty()) {
            return false;
        }
        if (blocks.size() > 1) {
            kernel.subtract(difference, values.get(), others.get());
            int differing = rows - kernel.countZeros(difference, rows);
            if (differing > 0 && witness.isEmpty()) {
                return false;
            }
            mismatches += differing;
        }
        points += rows;
        terminated += rows;
        zeros += kernel.countZeros(values.get(), rows);
        return true;
    }

    /** Whether the row is a witness. */
    private boolean countRow(int row, Budget budget) {
        Run<E> run = blocks.get(0).finish(row, budget);
        Run<E> other = blocks.size() == 1 ? run : blocks.get(1).finish(row, budget);
        points++;
        terminated += run.outcome() == Outcome.TERMINATED ? 1 : 0;
        deadlock += run.outcome() == Outcome.DEADLOCK ? 1 : 0;
        diverges += run.outcome() == Outcome.DIVERGES ? 1 : 0;
        zeros += run.value().isPresent() && kernel.meadow().isZero(run.value().get()) ? 1 : 0;
        if (run.outcome() == Outcome.UNKNOWN || other.outcome() == Outcome.UNKNOWN) {
            unknown++;
            reason = Collections.max(List.of(reason, run.reason(), other.reason()));
            return false;
        }
        if (blocks.size() == 1) {
            return run.value().isEmpty();
        }
        boolean differ = Sweep.differ(kernel.meadow(), run, other);
        mismatches += differ ? 1 : 0;
        return differ;
    }
}
