package org.meadowbench.plugins.trig;

import org.meadowbench.common.LimitException;

/** Stops one operation that would take too long, since a meadow has no budget to ask. */
final class Growth {
    private static final long MOST_TERMS = 1 << 20;

    private Growth() {}

    static void require(long terms) {
        if (terms > MOST_TERMS) {
            throw new LimitException("an exact value in trig passed the limit of " + MOST_TERMS + " terms");
        }
        if (Thread.currentThread().isInterrupted()) {
            throw new LimitException("the question was cancelled");
        }
    }
}
