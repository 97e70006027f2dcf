package org.meadowbench.algebra.forms;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.meadowbench.algebra.internal.poly.Polynomial;

/**
 * A leaf of a decision tree: a region and the value of a term on it.
 *
 * @param decisions the way from the root
 */
record Leaf(List<Literal> decisions, Region region, Fraction value) {
    /** Makes one result of those on the two sides of a test. */
    interface Fork<T> {
        T join(List<Polynomial> tested, T ifZero, T otherwise);
    }

    /** Folds a tree of zero tests, given by its leaves in order, the side that is not zero first. No recursion. */
    static <T> T fold(List<Leaf> leaves, Function<Fraction, T> ofValue, Fork<T> fork) {
        Deque<T> waiting = new ArrayDeque<>();
        for (Leaf leaf : leaves) {
            T result = ofValue.apply(leaf.value);
            for (int depth = leaf.decisions.size() - 1;
                    depth >= 0 && leaf.decisions.get(depth).signs() == Literal.ZERO;
                    depth--) {
                result = fork.join(leaf.decisions.get(depth).factors(), result, waiting.pop());
            }
            waiting.push(result);
        }
        return waiting.element();
    }
}
