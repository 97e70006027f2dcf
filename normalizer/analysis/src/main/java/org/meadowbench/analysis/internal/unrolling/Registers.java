package org.meadowbench.analysis.internal.unrolling;

import java.util.Arrays;
import org.meadowbench.meadow.term.Term;

/** The symbolic values of all registers as a persistent tree, so that a branch copies nothing. */
final class Registers {
    private static final int BITS = 4;
    private static final int WIDTH = 1 << BITS;

    /** The value of a register after a join. */
    interface Merger {
        Term merge(int register, Term left, Term right);
    }

    private final Object root;
    private final int height;

    private Registers(Object root, int height) {
        this.root = root;
        this.height = height;
    }

    static Registers zeros(int count) {
        Object node = Term.ZERO;
        int height = 0;
        for (long capacity = 1; capacity < count; capacity *= WIDTH) {
            Object[] children = new Object[WIDTH];
            Arrays.fill(children, node);
            node = children;
            height++;
        }
        return new Registers(node, height);
    }

    Term get(int register) {
        Object node = root;
        for (int level = height - 1; level >= 0; level--) {
            node = ((Object[]) node)[slot(register, level)];
        }
        return (Term) node;
    }

    Registers with(int register, Term value) {
        return new Registers(with(root, height - 1, register, value), height);
    }

    /** Costs time only for the registers that were assigned since the two parted. */
    Registers merge(Registers other, Merger merger) {
        return new Registers(merge(root, other.root, 0, merger), height);
    }

    private static Object with(Object node, int level, int register, Term value) {
        if (level < 0) {
            return value;
        }
        Object[] children = ((Object[]) node).clone();
        children[slot(register, level)] = with(children[slot(register, level)], level - 1, register, value);
        return children;
    }

    private static Object merge(Object left, Object right, int prefix, Merger merger) {
        if (left == right) {
            return left;
        }
        if (left instanceof Term term) {
            return merger.merge(prefix, term, (Term) right);
        }
        Object[] children = new Object[WIDTH];
        for (int slot = 0; slot < WIDTH; slot++) {
            children[slot] = merge(((Object[]) left)[slot], ((Object[]) right)[slot], prefix * WIDTH + slot, merger);
        }
        return children;
    }

    private static int slot(int register, int level) {
        return (register >>> (level * BITS)) & (WIDTH - 1);
    }
}
