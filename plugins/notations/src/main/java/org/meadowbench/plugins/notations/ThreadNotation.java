package org.meadowbench.plugins.notations;

import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Limit;
import org.meadowbench.common.Source;
import org.meadowbench.pga.machine.Notation;
import org.meadowbench.pga.machine.Program;
import org.meadowbench.pga.syntax.Sequence;
import org.meadowbench.pga.threads.ThreadGraph;

/** Recursive equations, as {@code meadow thread} prints them. */
public final class ThreadNotation implements Notation {
    @Override
    public String name() {
        return "thread";
    }

    @Override
    public String description() {
        return "recursive equations of a thread: T0 = a o (S <| b |> T0)";
    }

    @Override
    public Program read(Source source, Context context) {
        Places places = new Places(source);
        Sequence sequence =
                new EquationParser(source, places, context.budget()).parse().toSequence();
        if (sequence.length() > context.limits().get(Limit.INSTRUCTIONS)) {
            throw source.error(0, context.limits().exceeded(Limit.INSTRUCTIONS));
        }
        return Program.of(sequence, places::find);
    }

    @Override
    public boolean writes() {
        return true;
    }

    @Override
    public String write(Program program, Context context) {
        Budget budget = context.budget();
        return String.join(
                "\n", ThreadGraph.of(program.sequence()).minimal(budget).equations(budget));
    }
}
