package org.meadowbench.strategies.internal;

import org.meadowbench.common.Context;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.Straightened;
import org.meadowbench.pga.machine.straight.Strategy;
import org.meadowbench.strategies.Straightener;

/** The cheapest program that the other ways find within a fixed amount of work. */
public final class DefaultStrategy implements Strategy {
    static final int REGISTERS = 5;

    private static final int LONGEST_EXHAUSTED = 9;
    private static final long EXHAUSTION_WORK = 4_000_000;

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
        Straightening straightening = new Straightening(name(), term, goal, context);
        if (goal.cost() == Cost.LENGTH && straightening.isWithin(LONGEST_EXHAUSTED)) {
            straightening.exhaust(Effort.upTo(EXHAUSTION_WORK, context.limits()));
        }
        context.extensions().all(Strategy.class).stream()
                .filter(Strategy::joinsDefault)
                .forEach(straightening::consult);
        return straightening.result();
    }
}
