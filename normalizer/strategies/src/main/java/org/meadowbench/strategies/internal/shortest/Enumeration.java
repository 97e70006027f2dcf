package org.meadowbench.strategies.internal.shortest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.meadowbench.common.Budget;
import org.meadowbench.pga.machine.straight.Step;

/**
 * Walks through all programs of so many steps, and hands on those that have the right value at one point. It leaves out
 * only programs for which another of at most that length does the same: those with a step that nobody reads, with
 * variables or independent steps in another order than the first, or with a unary step that undoes or repeats the last.
 */
final class Enumeration<E> {
    /** A step, and as a bit the input that it loads if the term is known to depend on that. */
    private record Move(Step step, int argument, long supplies) {}

    private final Fingerprint<E> fingerprint;
    private final boolean reusing;
    private final Predicate<List<Step>> judge;
    private final Budget budget;
    private final List<List<Move>> births = new ArrayList<>();
    private final List<List<Move>> changes = new ArrayList<>();
    private final List<E> values;
    private final Move[] path;
    // For each variable, the kind of step that wrote it last.
    private final Step.Kind[] writers;

    /** What the programs may use. The term depends on the first {@code required} inputs, of which there are few. */
    record Alphabet(List<String> inputs, int required, boolean signed) {}

    /** With fewer variables than steps they are reused; otherwise every new value gets a variable of its own. */
    Enumeration(
            Fingerprint<E> fingerprint,
            Alphabet alphabet,
            int steps,
            int registers,
            Predicate<List<Step>> judge,
            Budget budget) {
        int count = Math.min(steps, registers);
        this.fingerprint = fingerprint;
        this.reusing = registers < steps;
        this.judge = judge;
        this.budget = budget;
        this.values = fingerprint.start(count);
        this.path = new Move[steps];
        this.writers = new Step.Kind[count];
        Arrays.fill(writers, Step.Kind.ZERO);
        for (int focus = 0; focus < count; focus++) {
            births.add(births(focus, alphabet));
            changes.add(changes(focus, count, alphabet));
        }
    }

    /** Whether the judge accepted a program, which ends the walk. */
    boolean run(Alphabet alphabet) {
        return extend(0, 0, 0, (1L << alphabet.required()) - 1);
    }

    // Unread has a bit for each variable whose value no step has read, missing one for each input still to be loaded.
    private boolean extend(int depth, int used, long unread, long missing) {
        for (int focus = 0; focus <= used && focus < writers.length; focus++) {
            boolean vacant = focus == used || (reusing && (unread >> focus & 1) == 0);
            if (vacant && tryAll(births.get(focus), depth, used, unread, missing)) {
                return true;
            }
            if (tryAll(changes.get(focus), depth, used, unread, missing)) {
                return true;
            }
        }
        return false;
    }

    private boolean tryAll(List<Move> moves, int depth, int used, long unread, long missing) {
        budget.spend(2);
        for (Move move : moves) {
            if (move.argument() >= used) {
                break;
            }
            int focus = move.step().focus();
            long nowUnread = (move.argument() < 0 ? unread : unread & ~(1L << move.argument())) | 1L << focus;
            long nowMissing = missing & ~move.supplies();
            // A step reads at most one other value, and a missing input has to be loaded and read.
            boolean inReach = Long.bitCount(nowUnread) - 1 + 2 * Long.bitCount(nowMissing) < path.length - depth;
            if (inReach
                    && isUseful(move, used, unread)
                    && isInOrder(move, depth)
                    && take(move, depth, Math.max(used, focus + 1), nowUnread, nowMissing)) {
                return true;
            }
        }
        return false;
    }

    private boolean take(Move move, int depth, int used, long unread, long missing) {
        budget.spend(2);
        int focus = move.step().focus();
        E value = fingerprint.value(move.step(), values);
        path[depth] = move;
        if (depth == path.length - 1) {
            return fingerprint.isExpected(value)
                    && judge.test(Arrays.stream(path).map(Move::step).toList());
        }
        E before = values.set(focus, value);
        Step.Kind writer = writers[focus];
        writers[focus] = move.step().kind();
        boolean found = extend(depth + 1, used, unread, missing);
        writers[focus] = writer;
        values.set(focus, before);
        return found;
    }

    private boolean isUseful(Move move, int used, long unread) {
        int focus = move.step().focus();
        Step.Kind last = writers[focus];
        Step.Kind other = move.argument() < 0 ? last : writers[move.argument()];
        // Where nobody has read the last value, the two steps can be replaced together.
        boolean justWritten = (unread >> focus & 1) != 0;
        boolean fixed = last == Step.Kind.ZERO || last == Step.Kind.ONE || last == Step.Kind.SIGN;
        return switch (move.step().kind()) {
            case ZERO -> focus < used;
            case NEGATE -> last != Step.Kind.ZERO && !(justWritten && last == Step.Kind.NEGATE);
            case INVERT, SIGN -> !fixed && !(justWritten && (last == Step.Kind.NEGATE || last == Step.Kind.INVERT));
            case ADD -> other != Step.Kind.ZERO;
            case MULTIPLY -> last != Step.Kind.ZERO && other != Step.Kind.ZERO && other != Step.Kind.ONE;
            default -> true;
        };
    }

    // Of all orders and namings of a program, the one whose foci are lexicographically first is kept.
    private boolean isInOrder(Move move, int depth) {
        int focus = move.step().focus();
        for (int earlier = depth - 1; earlier >= 0; earlier--) {
            int written = path[earlier].step().focus();
            if (written == focus || written == move.argument() || path[earlier].argument() == focus) {
                return true;
            }
            if (written > focus) {
                return false;
            }
        }
        return true;
    }

    private static List<Move> births(int focus, Alphabet alphabet) {
        List<Move> moves = new ArrayList<>();
        for (int i = 0; i < alphabet.inputs().size(); i++) {
            moves.add(new Move(Step.load(focus, alphabet.inputs().get(i)), -1, i < alphabet.required() ? 1L << i : 0));
        }
        moves.add(new Move(Step.one(focus), -1, 0));
        moves.add(new Move(Step.zero(focus), -1, 0));
        return moves;
    }

    // In order of argument, so that the walk can stop at the first variable that is not in use.
    private static List<Move> changes(int focus, int registers, Alphabet alphabet) {
        List<Move> moves = new ArrayList<>();
        moves.add(new Move(Step.negate(focus), -1, 0));
        moves.add(new Move(Step.invert(focus), -1, 0));
        if (alphabet.signed()) {
            moves.add(new Move(Step.sign(focus), -1, 0));
        }
        for (int argument = 0; argument < registers; argument++) {
            moves.add(new Move(Step.add(focus, argument), argument, 0));
            moves.add(new Move(Step.multiply(focus, argument), argument, 0));
        }
        return moves;
    }
}
