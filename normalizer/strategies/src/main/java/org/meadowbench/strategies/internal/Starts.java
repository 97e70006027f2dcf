package org.meadowbench.strategies.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.strategies.internal.allocation.Allocator;
import org.meadowbench.strategies.internal.allocation.Narrowing;
import org.meadowbench.strategies.internal.allocation.Room;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Fitting;
import org.meadowbench.strategies.internal.circuit.Needs;
import org.meadowbench.strategies.internal.search.Candidate;

/** Circuits for one term, each with the shortest code that a schedule or a {@link Fitting} gives it within a limit. */
final class Starts {
    private static final long FIRST_STEPS = 50_000;
    private static final int SLACK = 3;
    private static final double TIGHT = 1.6;

    private final Goal goal;
    private final Room room;
    private final Budget budget;
    // The most work that each circuit has had.
    private final Map<Circuit, Long> tried = new HashMap<>();
    private final Map<Circuit, Candidate> found = new LinkedHashMap<>();

    Starts(Goal goal, Room room, Budget budget) {
        this.goal = goal;
        this.room = room;
        this.budget = budget;
    }

    /** Adds those that fit and are not far longer than the best so far; each may take so much work to restructure. */
    void offer(List<Circuit> circuits, long work) {
        for (Circuit circuit : circuits) {
            if (work > tried.getOrDefault(circuit, -1L)) {
                tried.put(circuit, work);
                long most = best().filter(best -> goal.cost() == Cost.LENGTH)
                        .map(best -> 4L * best.code().steps())
                        .orElse(Math.max(FIRST_STEPS + work / 16, 8L * circuit.size()));
                variants(circuit, Math.min(most, ceiling()), work)
                        .min(Candidate.order(goal.cost()))
                        .ifPresent(best -> found.put(circuit, best));
            }
        }
    }

    int registers() {
        return room.registers();
    }

    List<Candidate> all() {
        return List.copyOf(found.values());
    }

    Optional<Candidate> best() {
        return found.values().stream().min(Candidate.order(goal.cost()));
    }

    // A long program that is known already is not worth exceeding, as no search will shorten what is found.
    private long ceiling() {
        return goal.known()
                .filter(known -> known.registers() <= room.registers() && known.length() > FIRST_STEPS)
                .map(known -> (long) known.length())
                .orElse(budget.limits().get(Limit.OUTPUT));
    }

    // The allocator shares values, so it often manages with fewer variables than the circuit needs as a tree.
    private Stream<Candidate> variants(Circuit circuit, long mostSteps, long work) {
        long excess = (long) Needs.of(circuit).at(circuit.root()) - room.registers();
        Stream<Candidate> fitted = IntStream.range(0, (int) Math.max(0, Math.min(work == 0 ? 0 : SLACK, excess)))
                .mapToObj(slack -> Attempts.within(
                        work,
                        budget,
                        part -> Fitting.fit(circuit, room.registers() + slack, part)
                                .flatMap(smaller -> Candidate.of(smaller, room, mostSteps, part))))
                .flatMap(Optional::stream)
                .flatMap(Optional::stream);
        Optional<Candidate> direct = Candidate.of(circuit, room, mostSteps, budget);
        boolean tight = excess > 0
                && direct.map(found -> found.code().steps() > TIGHT * circuit.size())
                        .orElse(true);
        Stream<Candidate> narrow = (tight
                        ? Narrowing.order(circuit, room.registers(), budget)
                        : Optional.<Circuit>empty())
                .stream()
                        .flatMap(
                                ordered -> Allocator.allocate(ordered, room, mostSteps, budget)
                                        .map(code -> new Candidate(ordered, code))
                                        .stream());
        return Stream.of(direct.stream(), narrow, fitted).flatMap(Function.identity());
    }
}
