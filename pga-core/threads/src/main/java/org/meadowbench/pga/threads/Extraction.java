package org.meadowbench.pga.threads;

import java.util.List;
import java.util.function.IntPredicate;
import org.meadowbench.pga.syntax.Instruction;
import org.meadowbench.pga.syntax.Sequence;

/** The thread of a sequence: its positions are the states, with S and D after them. */
final class Extraction extends Shape {
    private final Sequence sequence;
    private final IntPredicate repliesTrue;
    private final int[] landings;
    private final int stop;
    private final int deadlock;

    Extraction(Sequence sequence, IntPredicate repliesTrue) {
        this.sequence = sequence;
        this.repliesTrue = repliesTrue;
        this.landings = sequence.landings();
        this.stop = sequence.length();
        this.deadlock = stop + 1;
    }

    @Override
    List<String> actions() {
        return sequence.actions();
    }

    @Override
    int size() {
        return deadlock + 1;
    }

    @Override
    int start() {
        return stateAt(0);
    }

    @Override
    int label(int state) {
        return state == stop ? STOP : state == deadlock ? DEADLOCK : sequence.actionIndex(state);
    }

    @Override
    int next(int state, boolean reply) {
        Instruction.Kind kind = sequence.kind(state);
        boolean skips = kind != Instruction.Kind.BASIC
                && (reply || repliesTrue.test(label(state))) != (kind == Instruction.Kind.POSITIVE_TEST);
        return stateAt(sequence.advance(state, skips ? 2 : 1));
    }

    private int stateAt(int position) {
        int landing = position == Sequence.NOWHERE ? position : landings[position];
        if (landing == Sequence.NOWHERE) {
            return deadlock;
        }
        return sequence.kind(landing) == Instruction.Kind.TERMINATION ? stop : landing;
    }
}
