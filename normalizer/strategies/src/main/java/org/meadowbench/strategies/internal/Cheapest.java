package org.meadowbench.strategies.internal;

import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.strategies.internal.search.Candidate;

/** The cheapest program so far that is known to be right and fits in the variables. */
final class Cheapest {
    private final Comparator<StraightLine> order;
    private final int registers;
    private @Nullable StraightLine best;

    Cheapest(Goal goal, int registers) {
        this.order = goal.cost().order();
        this.registers = registers;
        goal.known().ifPresent(this::offer);
    }

    /** Whether the program is now the cheapest. */
    boolean offer(StraightLine program) {
        boolean cheaper = program.registers() <= registers && (best == null || order.compare(program, best) < 0);
        best = cheaper ? program : best;
        return cheaper;
    }

    void offer(Candidate candidate) {
        if (!candidate.code().spills()) {
            offer(candidate.code().program());
        }
    }

    int registers() {
        return registers;
    }

    Optional<StraightLine> program() {
        return Optional.ofNullable(best);
    }
}
