package org.meadowbench.strategies.internal;

import org.meadowbench.common.Context;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.pga.machine.straight.Straightened;
import org.meadowbench.pga.machine.straight.Strategy;
import org.meadowbench.strategies.internal.paper.PaperConstruction;

/** The construction by which the paper proves its bounds of 5 and 8 variables. */
public final class PaperStrategy implements Strategy {
    @Override
    public String name() {
        return "paper";
    }

    @Override
    public String description() {
        return "the paper's construction, for study: at most 5 variables, 8 with sign; the code is very long";
    }

    @Override
    public Straightened straighten(Term term, Goal goal, Context context) {
        StraightLine program = PaperConstruction.program(term, goal.theory(), context);
        int allowed = goal.registers().orElse(Goal.ANY);
        if (program.registers() > allowed) {
            throw new LimitException("the paper's construction takes " + program.registers() + " variables here, and "
                    + allowed + " are allowed; raise --registers, or use the default strategy");
        }
        return new Straightened(program, name(), false);
    }
}
