package org.meadowbench.pga.syntax;

import java.util.List;

/** An instruction in one {@code int}: a tag, and above it a short counter or the index of an action or long counter. */
final class Codes {
    private static final int TAG_BITS = 3;
    private static final int TAG_MASK = (1 << TAG_BITS) - 1;
    private static final int LONG_JUMP = TAG_MASK;
    private static final List<Instruction.Kind> KINDS = List.of(Instruction.Kind.values());

    static final int PAYLOAD_BITS = Integer.SIZE - TAG_BITS;
    static final int LARGEST_PAYLOAD = (1 << PAYLOAD_BITS) - 1;

    private Codes() {}

    static int of(Instruction.Kind kind, int payload) {
        return payload << TAG_BITS | KINDS.indexOf(kind);
    }

    static int jump(int counter) {
        return of(Instruction.Kind.JUMP, counter);
    }

    static int longJump(int index) {
        return index << TAG_BITS | LONG_JUMP;
    }

    static boolean isLongJump(int code) {
        return (code & TAG_MASK) == LONG_JUMP;
    }

    static boolean isJump(int code) {
        return kind(code) == Instruction.Kind.JUMP;
    }

    static Instruction.Kind kind(int code) {
        return isLongJump(code) ? Instruction.Kind.JUMP : KINDS.get(code & TAG_MASK);
    }

    static int payload(int code) {
        return code >>> TAG_BITS;
    }
}
