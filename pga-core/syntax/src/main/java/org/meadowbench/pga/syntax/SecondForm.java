package org.meadowbench.pga.syntax;

import java.math.BigInteger;
import java.util.List;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;

/** The second canonical form: no jump lands on a jump, and jumps into the period are shortest. */
final class SecondForm {
    private static final int BITS_A_SYMBOL = 128;

    private SecondForm() {}

    static Sequence of(Sequence sequence, Budget budget) {
        budget.check();
        return sequence.isFinite() ? ofFinite(sequence, budget) : ofPeriodic(sequence);
    }

    private static Sequence ofPeriodic(Sequence sequence) {
        int[] codes = sequence.landings();
        for (int position = 0; position < codes.length; position++) {
            int landing = codes[position];
            if (landing == position) {
                codes[position] = sequence.code(position);
            } else if (landing == Sequence.NOWHERE) {
                codes[position] = Codes.jump(0);
            } else {
                codes[position] = Codes.jump(landing - position + (landing < position ? sequence.periodLength() : 0));
            }
        }
        return new Sequence(codes, sequence.prefixLength(), sequence.actions(), List.of());
    }

    // No axiom shortens a jump past the end, so a chain that leaves the sequence keeps its exact length.
    private static Sequence ofFinite(Sequence sequence, Budget budget) {
        int[] chainEnds = chainEnds(sequence);
        SequenceBuilder builder = new SequenceBuilder();
        long symbols = 0;
        for (int position = 0; position < chainEnds.length; position++) {
            int end = chainEnds[position];
            if (end == position) {
                builder.add(sequence.get(position));
                continue;
            }
            BigInteger counter = BigInteger.valueOf(end - position);
            if (sequence.kind(end) == Instruction.Kind.JUMP) {
                BigInteger last = sequence.counter(end);
                counter = last.signum() == 0 ? last : counter.add(last);
            }
            // Many short jumps to one enormous jump each become as enormous.
            symbols += counter.bitLength() / BITS_A_SYMBOL;
            budget.require(Limit.OUTPUT, symbols);
            budget.spend(1);
            builder.add(Instruction.jump(counter));
        }
        return builder.build();
    }

    /** For each position, the last one of its chain: no jump, {@code #0}, or a jump past the end. */
    private static int[] chainEnds(Sequence sequence) {
        int[] ends = new int[sequence.length()];
        for (int position = ends.length - 1; position >= 0; position--) {
            int code = sequence.code(position);
            int counter = Codes.isJump(code) && !Codes.isLongJump(code) ? Codes.payload(code) : 0;
            ends[position] = counter > 0 && counter < ends.length - position ? ends[position + counter] : position;
        }
        return ends;
    }
}
