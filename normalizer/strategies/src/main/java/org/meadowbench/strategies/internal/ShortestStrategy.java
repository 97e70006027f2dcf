package org.meadowbench.strategies.internal;

import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.pga.machine.straight.Straightened;
import org.meadowbench.pga.machine.straight.Strategy;
import org.meadowbench.strategies.internal.shortest.Exhaustion;

/** Searches all programs that are shorter than the default's. */
public final class ShortestStrategy implements Strategy {
    private static final long MOST_WORK = Long.MAX_VALUE / 4;

    @Override
    public String name() {
        return "shortest";
    }

    @Override
    public String description() {
        return "an exhaustive search that proves a program of up to about 10 instructions the shortest";
    }

    @Override
    public Straightened straighten(Term term, Goal goal, Context context) {
        if (goal.cost() != Cost.LENGTH) {
            throw new InputException("the strategy 'shortest' minimises length, not "
                            + goal.cost().key())
                    .suggesting("Leave out --cost, or use the default strategy.");
        }
        Budget budget = context.budget();
        int registers = goal.registers().orElse(DefaultStrategy.REGISTERS);
        Optional<StraightLine> known = new Portfolio(term, goal, context).cheapest(registers);
        Exhaustion.Outcome outcome = Exhaustion.search(
                term,
                goal.theory(),
                registers,
                known.map(StraightLine::length).orElse(Integer.MAX_VALUE),
                Attempts.affordable(MOST_WORK, 3, budget),
                budget);
        return outcome.program()
                .or(() -> known)
                .map(program -> new Straightened(program, name(), outcome.complete()))
                .orElseThrow(() -> Refusals.noProgram(term, goal.theory(), registers, budget));
    }
}
