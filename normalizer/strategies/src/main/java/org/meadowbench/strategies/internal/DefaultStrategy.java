package org.meadowbench.strategies.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Options;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.pga.machine.straight.Straightened;
import org.meadowbench.pga.machine.straight.Strategy;
import org.meadowbench.strategies.Straightener;
import org.meadowbench.strategies.internal.shortest.Exhaustion;

/** The cheapest program that the other ways find within a fixed amount of work. */
public final class DefaultStrategy implements Strategy {
    static final int REGISTERS = 5;

    private static final int LONGEST_EXHAUSTED = 9;
    private static final long EXHAUSTION_WORK = 4_000_000;
    private static final long PLUGIN_WORK = 20_000_000;

    @Override
    public String name() {
        return Straightener.DEFAULT_STRATEGY;
    }

    @Override
    public String description() {
        return "short code within a fixed amount of work, on 5 variables unless another limit is given";
    }

    @Override
    public Straightened straighten(Term term, Goal goal, Context context) {
        Budget budget = context.budget();
        int registers = goal.registers().orElse(REGISTERS);
        Comparator<Straightened> order =
                Comparator.comparing(Straightened::program, goal.cost().order());
        List<Straightened> found = new ArrayList<>();
        Optional<StraightLine> own = new Portfolio(term, goal, context).cheapest(registers);
        int length = own.map(StraightLine::length).orElse(LONGEST_EXHAUSTED);
        Exhaustion.Outcome outcome = length <= LONGEST_EXHAUSTED && goal.cost() == Cost.LENGTH
                ? Exhaustion.search(
                        term,
                        goal.theory(),
                        registers,
                        length,
                        Attempts.affordable(EXHAUSTION_WORK, 20, budget),
                        budget)
                : new Exhaustion.Outcome(Optional.empty(), false);
        outcome.program()
                .or(() -> own)
                .ifPresent(program -> found.add(new Straightened(program, name(), outcome.complete())));
        for (Strategy other : context.extensions().all(Strategy.class)) {
            if (other.joinsDefault()) {
                Attempts.within(
                                PLUGIN_WORK,
                                budget,
                                part -> other.straighten(
                                        term,
                                        goal.withRegisters(registers),
                                        context.with(Options.none()).with(part)))
                        .filter(result -> result.program().registers() <= registers)
                        .ifPresent(found::add);
            }
        }
        return found.stream().min(order).orElseThrow(() -> Refusals.noProgram(term, goal.theory(), registers, budget));
    }
}
