package org.meadowbench.strategies;

import java.util.List;
import org.meadowbench.common.Configured;
import org.meadowbench.common.Context;
import org.meadowbench.common.FaultException;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limit;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.pga.machine.straight.Straightened;
import org.meadowbench.pga.machine.straight.Strategy;

/** Turns a term in the inputs {@code x0}, {@code x1}, ... into a straight-line program. */
public final class Straightener {
    /** The name of the strategy that is used where none is named. */
    public static final String DEFAULT_STRATEGY = "default";

    private Straightener() {}

    /** By the default strategy. */
    public static Straightened straighten(Term term, Goal goal, Context context) {
        return straighten(term, goal, DEFAULT_STRATEGY, context);
    }

    /**
     * By the installed strategy of that name.
     *
     * @throws org.meadowbench.common.LimitException with the reason, where no program is found within the goal and the
     *     budget
     */
    public static Straightened straighten(Term term, Goal goal, String strategy, Context context) {
        Configured<Strategy> found = context.extensions().require(Strategy.class, "strategy", strategy);
        if (!goal.theory().hasOnlyFields()) {
            throw new InputException("straightening is not offered over "
                            + goal.theory().name() + ", since a test is a term only in a field")
                    .suggesting("Use --over fields, or name a field.");
        }
        requireInputs(TermDag.of(term).variables());
        Straightened result = found.extension().straighten(term, goal, context.with(found.options()));
        StraightLine program = result.program();
        context.budget().require(Limit.OUTPUT, program.length());
        if (goal.registers().isPresent()
                && program.registers() > goal.registers().getAsInt()) {
            throw new FaultException("the strategy " + Text.quote(result.strategy()) + " used " + program.registers()
                    + " auxiliary variables where " + goal.registers().getAsInt() + " were allowed");
        }
        return result;
    }

    private static void requireInputs(List<String> variables) {
        for (String name : variables) {
            if (!name.matches("x(0|[1-9][0-9]*)")) {
                throw new InputException("the variable " + Text.quote(name) + " is no input")
                        .suggesting("Name the inputs x0, x1, ...");
            }
        }
    }
}
