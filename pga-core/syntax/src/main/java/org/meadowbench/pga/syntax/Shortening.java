package org.meadowbench.pga.syntax;

import org.meadowbench.common.Budget;

/** Makes the period (PGA2) and then the prefix (PGA4) of a periodic sequence as short as they can be. */
final class Shortening {
    private Shortening() {}

    static Sequence literal(Sequence sequence) {
        int period = shortestPeriod(sequence);
        int prefix = sequence.prefixLength();
        while (prefix > 0 && sequence.code(prefix - 1) == sequence.code(prefix - 1 + period)) {
            prefix--;
        }
        return sequence.cut(prefix, period);
    }

    /**
     * For a second canonical form. A shorter period shortens its jumps, which may shorten it again; it at least halves
     * each time, so the rounds cost a constant times the period, and a logarithm times the prefix.
     */
    static Sequence structural(Sequence secondForm, Budget budget) {
        Sequence sequence = secondForm;
        int period = shortestPeriod(sequence);
        while (period < sequence.periodLength()) {
            sequence = SecondForm.of(sequence.cut(sequence.prefixLength(), period), budget);
            period = shortestPeriod(sequence);
        }
        int prefix = sequence.prefixLength();
        while (prefix > 0 && agree(sequence.code(prefix - 1), sequence.code(prefix - 1 + period), period)) {
            prefix--;
        }
        return SecondForm.of(sequence.cut(prefix, period), budget);
    }

    // The instruction just before the period jumps into it, so its counter matters only modulo the period (PGA8).
    private static boolean agree(int code, int other, int period) {
        if (!Codes.isJump(code) || !Codes.isJump(other) || Codes.payload(code) == 0 || Codes.payload(other) == 0) {
            return code == other;
        }
        return (Codes.payload(code) - Codes.payload(other)) % period == 0;
    }

    /** The length of the shortest word of which the period is a power, from the border of Knuth, Morris and Pratt. */
    private static int shortestPeriod(Sequence sequence) {
        int start = sequence.prefixLength();
        int length = sequence.periodLength();
        int[] borders = new int[length];
        for (int i = 1; i < length; i++) {
            int border = borders[i - 1];
            while (border > 0 && sequence.code(start + i) != sequence.code(start + border)) {
                border = borders[border - 1];
            }
            borders[i] = sequence.code(start + i) == sequence.code(start + border) ? border + 1 : 0;
        }
        int shortest = length - borders[length - 1];
        return length % shortest == 0 ? shortest : length;
    }
}
