package org.meadowbench.strategies.internal.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.meadowbench.common.Budget;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.strategies.internal.allocation.Allocation;
import org.meadowbench.strategies.internal.allocation.Allocator;
import org.meadowbench.strategies.internal.allocation.Room;
import org.meadowbench.strategies.internal.allocation.Schedules;
import org.meadowbench.strategies.internal.circuit.Circuit;

/** A circuit with the instructions that it takes. */
public record Candidate(Circuit circuit, Allocation code) {
    /** Puts cheaper candidates first, and of equally cheap ones the shorter. */
    public static Comparator<Candidate> order(Cost cost) {
        return Comparator.<Candidate>comparingInt(candidate -> candidate.code().count(cost))
                .thenComparingInt(candidate -> candidate.code().steps());
    }

    /** The best of a few schedules; empty where none fits in so many variables and steps. */
    public static Optional<Candidate> of(Circuit circuit, Room room, long mostSteps, Budget budget) {
        Candidate best = null;
        for (UnaryOperator<Circuit> schedule :
                List.<UnaryOperator<Circuit>>of(Schedules::depthFirst, Schedules::abreast, given -> given)) {
            Circuit ordered = schedule.apply(circuit);
            long most = best == null ? mostSteps : best.code().steps() - 1;
            best = Allocator.allocate(ordered, room, most, budget)
                    .map(code -> new Candidate(ordered, code))
                    .orElse(best);
        }
        long most = best == null ? mostSteps : best.code().steps() - 1;
        Optional<Candidate> scheduled = Optional.ofNullable(best);
        return Allocator.allocate(circuit, room.onDemand(), most, budget)
                .map(code -> new Candidate(circuit, code))
                .or(() -> scheduled);
    }
}
