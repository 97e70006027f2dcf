package org.meadowbench.strategies.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.strategies.internal.allocation.Room;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Lowering;
import org.meadowbench.strategies.internal.circuit.Symbols;
import org.meadowbench.strategies.internal.tape.Stages;
import org.meadowbench.strategies.internal.tape.Tape;

/** Programs for nests of comparisons that are too deep for the variables: one is a {@link Tape}, the rest do the stages. */
final class Taping {
    private static final List<Integer> LARGEST_KEPT = List.of(512, 128, 32, 8, 0);

    private final Goal goal;
    private final int others;
    private final long work;
    private final Budget budget;

    private Taping(Goal goal, int registers, long work, Budget budget) {
        this.goal = goal;
        this.others = registers - 1;
        this.work = work;
        this.budget = budget;
    }

    /** One for each way to cut the term that fits within so much work; none without an order. */
    static List<StraightLine> programs(Term term, Goal goal, int registers, long work, Budget budget) {
        if (!goal.theory().isOrdered() || registers <= Tape.FEWEST_OTHERS) {
            return List.of();
        }
        return LARGEST_KEPT.stream()
                .flatMap(largest -> Attempts.within(work, budget, part -> Stages.of(term, largest, part)).stream())
                .filter(stages -> !stages.tests().isEmpty())
                .distinct()
                .flatMap(stages ->
                        Attempts.within(work, budget, part -> new Taping(goal, registers, work, part).join(stages))
                                .stream())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<StraightLine> join(Stages stages) {
        Tape tape = new Tape(List.copyOf(stages.tests().keySet()), others, budget);
        for (Map.Entry<String, Term> test : stages.tests().entrySet()) {
            Optional<StraightLine> program = program(test.getValue());
            if (program.isEmpty()) {
                return Optional.empty();
            }
            tape.write(test.getKey(), program.get());
        }
        return program(stages.result()).map(tape::finish);
    }

    private Optional<StraightLine> program(Term stage) {
        TermDag graph = TermDag.of(stage);
        Symbols symbols = new Symbols();
        List<Circuit> circuits = Stream.of(true, false)
                .map(frugal -> Lowering.lower(graph, symbols, goal, frugal, budget))
                .toList();
        Starts starts = new Starts(goal, Room.of(others), budget);
        starts.offer(circuits, work / 16);
        return starts.best().map(best -> best.code().program());
    }
}
