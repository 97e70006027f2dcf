package org.meadowbench.strategies.internal;

import java.util.List;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.Straightened;
import org.meadowbench.pga.machine.straight.Strategy;
import org.meadowbench.strategies.Straightener;
import org.meadowbench.strategies.internal.allocation.Allocation;
import org.meadowbench.strategies.internal.allocation.Allocator;
import org.meadowbench.strategies.internal.allocation.Schedules;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Lowering;
import org.meadowbench.strategies.internal.circuit.Symbols;

/** The cheapest program that the other ways find within a fixed amount of work. */
public final class DefaultStrategy implements Strategy {
    private static final int REGISTERS = 5;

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
        TermDag dag = TermDag.of(term);
        Symbols symbols = new Symbols();
        Allocation best = null;
        for (boolean frugal : new boolean[] {false, true}) {
            Circuit circuit = Lowering.lower(dag, symbols, goal, frugal, budget);
            for (Circuit order : List.of(Schedules.depthFirst(circuit), Schedules.abreast(circuit))) {
                long most = best == null ? 100_000 + 8L * circuit.size() : best.steps() - 1;
                best = Allocator.allocate(order, registers, most, budget).orElse(best);
            }
        }
        if (best == null) {
            throw new LimitException("no program on " + registers + " variables was found; raise --registers");
        }
        return new Straightened(best.program(), name(), false);
    }
}
