package org.meadowbench.strategies.internal;

import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.Straightened;
import org.meadowbench.pga.machine.straight.Strategy;

/** Searches all programs that are shorter than the default's. */
public final class ShortestStrategy implements Strategy {
    private static final long WORK_A_MINUTE = 600_000_000;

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
        Straightening straightening = new Straightening(name(), term, goal, context);
        straightening.exhaust(Effort.inProportion(WORK_A_MINUTE, context.limits()));
        return straightening.result();
    }
}
