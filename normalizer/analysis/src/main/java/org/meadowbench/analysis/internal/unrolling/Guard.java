package org.meadowbench.analysis.internal.unrolling;

import org.jspecify.annotations.Nullable;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.analysis.internal.symbolic.TermBuilder;

/**
 * The inputs that reach some point, as a node in a tree of conditions: those of its parent that also meet its own.
 * A guard counts who still holds a part of its inputs, so that when all have come together again it can stand for
 * them, and no disjunction is built.
 */
final class Guard {
    private static final int LOOKED_BACK = 24;

    private final @Nullable Guard parent;
    // A far ancestor, placed as in a skew-binary list, which makes finding ancestors logarithmic.
    private final @Nullable Guard jump;
    private final int depth;
    private final long rank;
    private final Condition own;
    private final Condition whole;
    private long children;
    private int holders = 1;
    // The least depth of a guard to which some of these inputs have moved.
    private int escapedTo = Integer.MAX_VALUE;

    private Guard(@Nullable Guard parent, Condition own, Condition whole) {
        this.parent = parent;
        this.own = own;
        this.whole = whole;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.rank = parent == null ? 0 : parent.children++;
        boolean far = parent != null
                && parent.depth - parent.jump().depth
                        == parent.jump().depth - parent.jump().jump().depth;
        this.jump = parent != null && far ? parent.jump().jump() : parent;
    }

    /** All inputs, held once. */
    static Guard everything() {
        return new Guard(null, Condition.TRUE, Condition.TRUE);
    }

    /** The part of these inputs that meets a condition, held once. */
    Guard and(Condition condition, TermBuilder terms) {
        holders++;
        return new Guard(this, condition, terms.and(whole, condition));
    }

    int depth() {
        return depth;
    }

    Condition own() {
        return own;
    }

    Condition whole() {
        return whole;
    }

    /** Whether the condition is among the latest few of this guard. */
    boolean states(Condition condition) {
        Guard guard = this;
        for (int looked = 0; looked < LOOKED_BACK && guard.depth > 0; looked++) {
            if (guard.own.equals(condition)) {
                return true;
            }
            guard = guard.parent();
        }
        return false;
    }

    /** What this guard asks beyond an ancestor; all that it asks where that is far away, which keeps terms linear. */
    Condition beyond(Guard ancestor, TermBuilder terms) {
        if (depth - ancestor.depth > LOOKED_BACK) {
            return whole;
        }
        Condition rest = Condition.TRUE;
        for (Guard guard = this; guard.depth > ancestor.depth; guard = guard.parent()) {
            rest = terms.and(guard.own, rest);
        }
        return rest;
    }

    void hold() {
        holders++;
    }

    /** Gives up a hold whose inputs are now held by a guard below, or are none. */
    void release() {
        releaseTo(Integer.MAX_VALUE);
    }

    /** Gives up a hold whose inputs move to the ancestor at this depth; -1 where they leave the tree. */
    void releaseTo(int ancestorDepth) {
        Guard guard = this;
        guard.escapedTo = Math.min(guard.escapedTo, ancestorDepth);
        while (--guard.holders == 0 && guard.depth > 0) {
            guard.parent().escapedTo = Math.min(guard.parent().escapedTo, guard.escapedTo);
            guard = guard.parent();
        }
    }

    /** Whether the one who holds this guard has all of its inputs. */
    boolean isReunited() {
        return holders == 1 && escapedTo >= depth;
    }

    Guard ancestorAt(int wanted) {
        Guard guard = this;
        while (guard.depth > wanted) {
            guard = guard.jump().depth >= wanted ? guard.jump() : guard.parent();
        }
        return guard;
    }

    Guard commonAncestor(Guard other) {
        Guard left = ancestorAt(other.depth);
        Guard right = other.ancestorAt(depth);
        while (!left.equals(right)) {
            boolean far = !left.jump().equals(right.jump());
            left = far ? left.jump() : left.parent();
            right = far ? right.jump() : right.parent();
        }
        return left;
    }

    /** The order of the tree's leaves, from left to right. */
    static int compare(Guard left, Guard right) {
        int fork = left.commonAncestor(right).depth + 1;
        return Long.compare(left.ancestorAt(fork).rank, right.ancestorAt(fork).rank);
    }

    private Guard parent() {
        return parent == null ? this : parent;
    }

    private Guard jump() {
        return jump == null ? this : jump;
    }
}
