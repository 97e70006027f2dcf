package org.meadowbench.pga.syntax;

import java.math.BigInteger;

/** Follows every chain of jumps to its end. Each jump is walked twice, so this is linear. */
final class Landings {
    private static final int UNSEEN = -2;
    private static final int ON_CHAIN = -3;

    private final Sequence sequence;
    // For each long counter, a short one that has the same effect: it passes the prefix, and keeps the remainder.
    private final int[] shortened;

    private Landings(Sequence sequence) {
        this.sequence = sequence;
        int period = Math.max(1, sequence.periodLength());
        int wholePeriods = (sequence.length() / period + 1) * period;
        this.shortened = new int[sequence.longCounters().size()];
        for (int i = 0; i < shortened.length; i++) {
            BigInteger remainder = sequence.longCounters().get(i).mod(BigInteger.valueOf(period));
            shortened[i] = wholePeriods + remainder.intValue();
        }
    }

    static int[] of(Sequence sequence) {
        return new Landings(sequence).resolve();
    }

    private int[] resolve() {
        int[] landings = new int[sequence.length()];
        for (int position = 0; position < landings.length; position++) {
            landings[position] = Codes.isJump(sequence.code(position)) ? UNSEEN : position;
        }
        for (int start = 0; start < landings.length; start++) {
            int end = start;
            while (end != Sequence.NOWHERE && landings[end] == UNSEEN) {
                landings[end] = ON_CHAIN;
                end = target(end);
            }
            int landing = end == Sequence.NOWHERE || landings[end] == ON_CHAIN ? Sequence.NOWHERE : landings[end];
            for (int at = start; at != Sequence.NOWHERE && landings[at] == ON_CHAIN; at = target(at)) {
                landings[at] = landing;
            }
        }
        return landings;
    }

    private int target(int position) {
        int code = sequence.code(position);
        int payload = Codes.payload(code);
        return sequence.advance(position, Codes.isLongJump(code) ? shortened[payload] : payload);
    }
}
