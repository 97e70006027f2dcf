package org.meadowbench.pga.machine;

import java.util.ArrayList;
import java.util.List;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.Meadow;

/** Brent's method: keeps one earlier state, and replaces it after twice as many states each time. */
final class CycleFinder<E> {
    private final Meadow<E> meadow;
    private List<E> keptValues = List.of();
    private int keptNode = -1;
    private long seen;
    // A variable that differed last time most likely differs again, so few are compared however many there are.
    private int suspect;

    CycleFinder(Meadow<E> meadow) {
        this.meadow = meadow;
    }

    boolean cameBack(int node, List<E> values) {
        if (node == keptNode && agree(values)) {
            return true;
        }
        if (Long.bitCount(++seen) == 1) {
            keptNode = node;
            keptValues = new ArrayList<>(values);
        }
        return false;
    }

    private boolean agree(List<E> values) {
        for (int left = values.size(); left > 0; left--) {
            if (!knownEqual(values.get(suspect), keptValues.get(suspect))) {
                return false;
            }
            suspect = suspect + 1 == values.size() ? 0 : suspect + 1;
        }
        return true;
    }

    private boolean knownEqual(E left, E right) {
        try {
            return meadow.equal(left, right);
        } catch (LimitException e) {
            // The program never asked this question, so it must not end the run.
            return left.equals(right);
        }
    }
}
