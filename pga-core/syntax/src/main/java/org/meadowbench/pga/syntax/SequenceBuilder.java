package org.meadowbench.pga.syntax;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.meadowbench.common.LimitException;
import org.meadowbench.pga.syntax.internal.Numbering;

/** Collects the instructions of a {@link Sequence}, one after another. */
public final class SequenceBuilder {
    /** No sequence is longer, whatever the limits allow. */
    public static final int MOST_INSTRUCTIONS = Codes.LARGEST_PAYLOAD;

    private final Numbering<String> actions = new Numbering<>();
    private final Numbering<BigInteger> longCounters = new Numbering<>();
    private int[] codes = new int[16];
    private int size;

    public int size() {
        return size;
    }

    public SequenceBuilder add(Instruction instruction) {
        int code = encode(instruction);
        reserve(size + 1L);
        codes[size++] = code;
        return this;
    }

    /** The finite sequence of all instructions; there must be one. */
    public Sequence build() {
        return build(size);
    }

    /** The sequence in which the instructions after so many repeat for ever. */
    public Sequence build(int prefixLength) {
        if (size == 0) {
            throw new IllegalStateException("a sequence has at least one instruction");
        }
        Objects.checkIndex(prefixLength, size + 1);
        return new Sequence(Arrays.copyOf(codes, size), prefixLength, actions.values(), longCounters.values());
    }

    /** Makes the instructions from a position on stand so many times in all. */
    void repeat(int from, int times) {
        int end = reserve(from + (long) (size - from) * times);
        while (size < end) {
            int count = Math.min(size - from, end - size);
            System.arraycopy(codes, from, codes, size, count);
            size += count;
        }
    }

    private int encode(Instruction instruction) {
        return switch (instruction.kind()) {
            case TERMINATION -> Codes.of(Instruction.Kind.TERMINATION, 0);
            case JUMP ->
                instruction.counter().bitLength() <= Codes.PAYLOAD_BITS
                        ? Codes.jump(instruction.counter().intValue())
                        : Codes.longJump(longCounters.number(instruction.counter()));
            default -> Codes.of(instruction.kind(), actions.number(instruction.action()));
        };
    }

    private int reserve(long needed) {
        if (needed > MOST_INSTRUCTIONS) {
            throw new LimitException("no sequence can hold more than " + MOST_INSTRUCTIONS + " instructions");
        }
        if (needed > codes.length) {
            codes = Arrays.copyOf(codes, (int) Math.max(needed, codes.length * 3L / 2));
        }
        return (int) needed;
    }
}
