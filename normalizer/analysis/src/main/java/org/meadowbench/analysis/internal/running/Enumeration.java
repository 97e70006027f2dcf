package org.meadowbench.analysis.internal.running;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.meadowbench.analysis.internal.solving.Points;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.theory.Witness;

/** Every point of a finite meadow in turn, with a pause whenever the work runs out. */
public final class Enumeration {
    private final Points<?> points;
    private final long count;
    private final Probe probe;
    private long next;

    public Enumeration(Meadow<?> meadow, List<String> variables, Probe probe) {
        this.points = new Points<>(meadow, variables);
        this.count = points.count();
        this.probe = probe;
    }

    /** The next point with the property, if the work reaches one. */
    public Optional<Witness<?>> advance(long effort, Budget budget) {
        return budget.attempt(effort, this::search).flatMap(Function.identity());
    }

    /** Whether every point was tried, and none has the property. */
    public boolean isExhausted() {
        return next == count;
    }

    private Optional<Witness<?>> search(Budget budget) {
        for (; next < count; next++) {
            budget.spend(8);
            Witness<?> point = points.exactly(next);
            if (probe.holdsAt(point, budget)) {
                return Optional.of(point);
            }
        }
        return Optional.empty();
    }
}
