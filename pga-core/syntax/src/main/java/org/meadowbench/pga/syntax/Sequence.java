package org.meadowbench.pga.syntax;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * An instruction sequence in first canonical form: a prefix, then a period that repeats for ever, which is empty in a
 * finite sequence. Positions count from 0 through the prefix and one copy of the period. Immutable, and four bytes an
 * instruction. Two are equal when prefix and period are; {@link Congruence} has the coarser equalities.
 */
public final class Sequence {
    /** In place of a position: past the end, or in a cycle of jumps. */
    public static final int NOWHERE = -1;

    private final int[] codes;
    private final int prefixLength;
    // Both tables are in order of first occurrence and hold nothing unused, so equal sequences have equal codes.
    private final List<String> actions;
    private final List<BigInteger> longCounters;

    Sequence(int[] codes, int prefixLength, List<String> actions, List<BigInteger> longCounters) {
        this.codes = codes;
        this.prefixLength = prefixLength;
        this.actions = actions;
        this.longCounters = longCounters;
    }

    /** The prefix, then the period for ever; one of them may be empty. */
    public static Sequence of(List<Instruction> prefix, List<Instruction> period) {
        SequenceBuilder builder = new SequenceBuilder();
        prefix.forEach(builder::add);
        period.forEach(builder::add);
        return builder.build(prefix.size());
    }

    /** The number of instructions in the prefix and one period. */
    public int length() {
        return codes.length;
    }

    public int prefixLength() {
        return prefixLength;
    }

    public int periodLength() {
        return codes.length - prefixLength;
    }

    public boolean isFinite() {
        return prefixLength == codes.length;
    }

    public Instruction get(int position) {
        return switch (kind(position)) {
            case JUMP -> Instruction.jump(counter(position));
            case TERMINATION -> Instruction.TERMINATION;
            default -> Instruction.of(kind(position), actions.get(actionIndex(position)));
        };
    }

    public Instruction.Kind kind(int position) {
        return Codes.kind(codes[position]);
    }

    /** The distinct actions, in order of first occurrence. */
    public List<String> actions() {
        return actions;
    }

    /** Where the action of a basic instruction or a test stands in {@link #actions}. */
    public int actionIndex(int position) {
        if (!kind(position).hasAction()) {
            throw new IllegalArgumentException(get(position) + " has no action");
        }
        return Codes.payload(codes[position]);
    }

    /** The position so many instructions further on, or {@link #NOWHERE} past the end. */
    public int advance(int position, int distance) {
        long target = (long) position + distance;
        if (target < codes.length) {
            return (int) target;
        }
        return isFinite() ? NOWHERE : prefixLength + (int) ((target - prefixLength) % periodLength());
    }

    /** For each position, the first one that is no jump when jumps are followed from it, or {@link #NOWHERE}. Linear. */
    public int[] landings() {
        return Landings.of(this);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Sequence that
                && prefixLength == that.prefixLength
                && Arrays.equals(codes, that.codes)
                && actions.equals(that.actions)
                && longCounters.equals(that.longCounters);
    }

    @Override
    public int hashCode() {
        return Objects.hash(prefixLength, Arrays.hashCode(codes), actions, longCounters);
    }

    /** {@code Y} or {@code Y; (Z)^w}, on one line. */
    @Override
    public String toString() {
        return PgaPrinter.print(this, Integer.MAX_VALUE, length -> {});
    }

    int code(int position) {
        return codes[position];
    }

    BigInteger counter(int position) {
        int payload = Codes.payload(codes[position]);
        return Codes.isLongJump(codes[position]) ? longCounters.get(payload) : BigInteger.valueOf(payload);
    }

    List<BigInteger> longCounters() {
        return longCounters;
    }

    /** The first instructions, with the period starting anew. They must hold every action and long counter. */
    Sequence cut(int newPrefixLength, int newPeriodLength) {
        return new Sequence(
                Arrays.copyOf(codes, newPrefixLength + newPeriodLength), newPrefixLength, actions, longCounters);
    }
}
