package org.meadowbench.strategies.internal;

import java.time.Duration;
import java.util.function.Consumer;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.common.Limits;

/** How much optional work is done. It goes by the time limit and not by the clock, so it is the same on every machine. */
final class Effort {
    private static final Duration FULL = Duration.ofSeconds(60);
    private static final Duration LONGEST = Duration.ofDays(365);

    private Effort() {}

    /** All of the work from the default time limit on, and below that a part in proportion. */
    static long upTo(long work, Limits limits) {
        return limits.timeout().compareTo(FULL) >= 0 ? work : inProportion(work, limits);
    }

    /** So much work for each minute of the time limit. */
    static long inProportion(long work, Limits limits) {
        Duration limit = limits.timeout().compareTo(LONGEST) < 0 ? limits.timeout() : LONGEST;
        return (long) ((double) work * limit.toMillis() / FULL.toMillis());
    }

    /**
     * Runs a job that only improves on a program in hand, and stops it when so much of the time limit is gone.
     *
     * @return whether it ran to its end
     */
    static boolean polish(double share, Context context, Consumer<Context> job) {
        Budget budget = context.budget();
        Duration limit = budget.limits().timeout().compareTo(LONGEST) < 0
                ? budget.limits().timeout()
                : LONGEST;
        Duration allowed = budget.remainingTime().minusMillis((long) ((1 - share) * limit.toMillis()));
        if (allowed.toMillis() <= 0) {
            return false;
        }
        Budget shorter = budget.endingAfter(allowed);
        try {
            job.accept(context.with(shorter));
            return true;
        } catch (LimitException e) {
            budget.check();
            return false;
        }
    }
}
