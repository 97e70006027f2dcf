package org.meadowbench.analysis.internal.solving;

import java.util.function.Function;
import org.meadowbench.common.Budget;

/** Counts the work of a job, so that it can stop at a point of its own choosing and the same on every machine. */
public final class Meter {
    private static final long PLENTY = Long.MAX_VALUE / 2;

    private final Budget budget;
    private final long start;

    private Meter(Budget budget) {
        this.budget = budget;
        this.start = budget.remainingWork();
    }

    public static <T> T run(Budget budget, Function<Meter, T> job) {
        return budget.attempt(PLENTY, part -> job.apply(new Meter(part))).orElseThrow();
    }

    /** What the job has to spend from. */
    public Budget budget() {
        return budget;
    }

    public long spent() {
        return start - budget.remainingWork();
    }
}
