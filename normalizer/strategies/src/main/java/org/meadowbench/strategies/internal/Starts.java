package org.meadowbench.strategies.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.strategies.internal.allocation.Room;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Fitting;
import org.meadowbench.strategies.internal.circuit.Needs;
import org.meadowbench.strategies.internal.search.Candidate;

/** Circuits for one term, each with the shortest code that a schedule or a {@link Fitting} gives it within a limit. */
final class Starts {
    private static final long FIRST_STEPS = 50_000;
    private static final int SLACK = 3;

    private final Goal goal;
    private final Room room;
    private final Budget budget;
    private final Set<Circuit> seen = new HashSet<>();
    private final List<Candidate> found = new ArrayList<>();

    Starts(Goal goal, Room room, Budget budget) {
        this.goal = goal;
        this.room = room;
        this.budget = budget;
    }

    /** Adds those that fit and are not far longer than the best so far; each may take so much work to restructure. */
    void offer(List<Circuit> circuits, long work) {
        for (Circuit circuit : circuits) {
            if (seen.add(circuit)) {
                long most = best().map(best -> 4L * best.code().steps())
                        .orElse(Math.max(FIRST_STEPS + work / 16, 8L * circuit.size()));
                variants(circuit, most, work).min(Candidate.order(goal.cost())).ifPresent(found::add);
            }
        }
    }

    /** Lets the same circuits be offered again, with more work. */
    void forget() {
        seen.clear();
    }

    List<Candidate> all() {
        return List.copyOf(found);
    }

    Optional<Candidate> best() {
        return found.stream().min(Candidate.order(goal.cost()));
    }

    // The allocator shares values, so it often manages with fewer variables than the circuit needs as a tree.
    private Stream<Candidate> variants(Circuit circuit, long mostSteps, long work) {
        long excess = (long) Needs.of(circuit).at(circuit.root()) - room.registers();
        Stream<Candidate> fitted = IntStream.range(0, (int) Math.max(0, Math.min(SLACK, excess)))
                .mapToObj(slack -> Attempts.within(
                        work,
                        budget,
                        part -> Fitting.fit(circuit, room.registers() + slack, part)
                                .flatMap(smaller -> Candidate.of(smaller, room, mostSteps, part))))
                .flatMap(Optional::stream)
                .flatMap(Optional::stream);
        return Stream.concat(Candidate.of(circuit, room, mostSteps, budget).stream(), fitted);
    }
}
