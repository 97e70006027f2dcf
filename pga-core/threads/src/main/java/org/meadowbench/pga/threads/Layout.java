package org.meadowbench.pga.threads;

import org.meadowbench.pga.syntax.Instruction;
import org.meadowbench.pga.syntax.Sequence;
import org.meadowbench.pga.syntax.SequenceBuilder;

/**
 * Writes the states of a thread one after another. A successor that comes next needs no instruction; any other takes
 * one: {@code !}, {@code #0} or a jump. The period starts at the first state to which a jump goes back.
 */
final class Layout {
    private final ThreadGraph thread;
    private final int[] positions;
    private final SequenceBuilder builder = new SequenceBuilder();
    private int length;
    private int periodStart = Integer.MAX_VALUE;

    Layout(ThreadGraph thread) {
        this.thread = thread;
        this.positions = new int[thread.size()];
        for (int state = 0; state < thread.size(); state++) {
            positions[state] = length;
            if (acts(state)) {
                length += 1 + exits(state).length;
                periodStart = Math.min(periodStart, behind(state, thread.onTrue(state)));
                periodStart = Math.min(periodStart, behind(state, thread.onFalse(state)));
            }
        }
    }

    Sequence sequence() {
        if (!acts(ThreadGraph.START)) {
            return builder.add(exit(ThreadGraph.START)).build();
        }
        for (int state = 0; state < thread.size(); state++) {
            if (acts(state)) {
                builder.add(Instruction.of(kind(state), thread.action(state)));
                for (int successor : exits(state)) {
                    builder.add(exit(successor));
                }
            }
        }
        return builder.build(Math.min(periodStart, builder.size()));
    }

    private int behind(int state, int successor) {
        return acts(successor) && successor <= state ? positions[successor] : Integer.MAX_VALUE;
    }

    private Instruction.Kind kind(int state) {
        if (thread.onTrue(state) == thread.onFalse(state)) {
            return Instruction.Kind.BASIC;
        }
        return thread.onTrue(state) == following(state)
                ? Instruction.Kind.NEGATIVE_TEST
                : Instruction.Kind.POSITIVE_TEST;
    }

    /** The successors that need an instruction, in the order in which they are written. */
    private int[] exits(int state) {
        int onTrue = thread.onTrue(state);
        int onFalse = thread.onFalse(state);
        int following = following(state);
        if (onTrue == following) {
            return onFalse == following ? new int[0] : new int[] {onFalse};
        }
        return onFalse == following || onFalse == onTrue ? new int[] {onTrue} : new int[] {onTrue, onFalse};
    }

    private int following(int state) {
        int next = state + 1;
        while (next < thread.size() && !acts(next)) {
            next++;
        }
        return next;
    }

    private Instruction exit(int state) {
        int distance = positions[state] - builder.size();
        return switch (thread.kind(state)) {
            case STOP -> Instruction.TERMINATION;
            case DEADLOCK -> Instruction.jump(0);
            case ACTION -> Instruction.jump(distance > 0 ? distance : distance + length - periodStart);
        };
    }

    private boolean acts(int state) {
        return thread.kind(state) == ThreadGraph.Kind.ACTION;
    }
}
