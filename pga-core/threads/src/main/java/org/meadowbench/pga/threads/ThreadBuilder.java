package org.meadowbench.pga.threads;

import java.util.List;
import java.util.Objects;
import org.meadowbench.pga.syntax.internal.Ints;
import org.meadowbench.pga.syntax.internal.Numbering;

/** Puts a thread together from states that may be used before they are defined. One that never is defined is D. */
public final class ThreadBuilder {
    /** The state S. */
    public static final int STOP = 0;

    /** The state D. */
    public static final int DEADLOCK = 1;

    private static final int UNDEFINED = -3;
    private static final int ALIAS = -4;
    private static final int VISITING = -5;

    private final Numbering<String> actions = new Numbering<>();
    private final Ints labels = new Ints();
    private final Ints onTrue = new Ints();
    private final Ints onFalse = new Ints();

    public ThreadBuilder() {
        labels.set(newState(), Shape.STOP);
        labels.set(newState(), Shape.DEADLOCK);
    }

    public int newState() {
        labels.add(UNDEFINED);
        onTrue.add(DEADLOCK);
        onFalse.add(DEADLOCK);
        return labels.size() - 1;
    }

    /** Defines a state as the postconditional composition of two others. */
    public void define(int state, String action, int whenTrue, int whenFalse) {
        set(state, actions.number(action), whenTrue, whenFalse);
    }

    /** Defines a state as another. States that are only defined as each other are D, like a cycle of jumps. */
    public void identify(int state, int other) {
        set(state, ALIAS, other, other);
    }

    /** The thread of a state. Linear. */
    public ThreadGraph build(int start) {
        for (int state = 0; state < labels.size(); state++) {
            shorten(state);
        }
        return new Shape() {
            @Override
            List<String> actions() {
                return actions.values();
            }

            @Override
            int size() {
                return labels.size();
            }

            @Override
            int start() {
                return meaning(start);
            }

            @Override
            int label(int state) {
                return labels.get(state);
            }

            @Override
            int next(int state, boolean reply) {
                return meaning((reply ? onTrue : onFalse).get(state));
            }
        }.graph();
    }

    private void set(int state, int label, int whenTrue, int whenFalse) {
        if (labels.get(state) != UNDEFINED) {
            throw new IllegalStateException("the state " + state + " is already defined");
        }
        onTrue.set(state, Objects.checkIndex(whenTrue, labels.size()));
        onFalse.set(state, Objects.checkIndex(whenFalse, labels.size()));
        labels.set(state, label);
    }

    /** Points every alias on the chain from a state straight at the chain's end. */
    private void shorten(int state) {
        int end = state;
        while (labels.get(end) == ALIAS) {
            labels.set(end, VISITING);
            end = onTrue.get(end);
        }
        int meaning = labels.get(end) == VISITING ? DEADLOCK : end;
        int at = state;
        while (labels.get(at) == VISITING) {
            int next = onTrue.get(at);
            labels.set(at, ALIAS);
            onTrue.set(at, meaning);
            at = next;
        }
    }

    private int meaning(int state) {
        int end = labels.get(state) == ALIAS ? onTrue.get(state) : state;
        return labels.get(end) == UNDEFINED ? DEADLOCK : end;
    }
}
