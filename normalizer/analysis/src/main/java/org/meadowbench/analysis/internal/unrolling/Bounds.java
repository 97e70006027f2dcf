package org.meadowbench.analysis.internal.unrolling;

import java.util.Arrays;

/** How far to unroll: the rounds of each loop on one entry, and the steps of a run. */
public final class Bounds {
    private final long[] rounds;
    private final long steps;

    private Bounds(long[] rounds, long steps) {
        this.rounds = rounds;
        this.steps = steps;
    }

    public static Bounds none(int loops) {
        return ofSteps(loops, Long.MAX_VALUE);
    }

    public static Bounds ofSteps(int loops, long steps) {
        return new Bounds(filled(loops, Long.MAX_VALUE), steps);
    }

    public static Bounds ofRounds(int loops, long rounds) {
        return new Bounds(filled(loops, rounds), Long.MAX_VALUE);
    }

    public Bounds withRounds(int loop, long count) {
        long[] changed = rounds.clone();
        changed[loop] = count;
        return new Bounds(changed, steps);
    }

    public long rounds(int loop) {
        return rounds[loop];
    }

    long steps() {
        return steps;
    }

    private static long[] filled(int loops, long value) {
        long[] values = new long[loops];
        Arrays.fill(values, value);
        return values;
    }
}
