package org.meadowbench.pga.machine.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.kernel.Kernel;
import org.meadowbench.pga.machine.Interpreter;
import org.meadowbench.pga.machine.Outcome;
import org.meadowbench.pga.machine.Run;

/** One thread's runs of a program on a block of points: on columns, and by the interpreter where those do not tell. */
final class Block<E, C> {
    private final Kernel<E, C> kernel;
    private final Interpreter<E> interpreter;
    private final List<C> inputs;
    private final @Nullable Columns<E, C> columns;
    private @Nullable Columns<E, C> current;

    Block(Kernel<E, C> kernel, Prepared<E> program, List<C> inputs) {
        this.kernel = kernel;
        this.interpreter = program.interpreter();
        this.inputs = inputs;
        this.columns = program.schedule().isPresent()
                ? new Columns<>(kernel, program.schedule().get(), inputs)
                : null;
    }

    /** Starts on the points that the input columns hold now; gives the outputs if the first rows all terminated. */
    Optional<C> start(int rows, Budget budget) {
        current = columns != null && columns.run(budget) ? columns : null;
        return current != null && current.allTerminated(rows) ? Optional.of(current.values()) : Optional.empty();
    }

    /** The run at one row, without its count of steps. Throws where time is up, which is no outcome of that point. */
    Run<E> finish(int row, Budget budget) {
        Outcome outcome = current == null ? Outcome.UNKNOWN : current.outcome(row);
        if (current != null && outcome != Outcome.UNKNOWN) {
            Optional<E> value =
                    outcome == Outcome.TERMINATED ? Optional.of(kernel.get(current.values(), row)) : Optional.empty();
            return new Run<>(outcome, value, 0, "");
        }
        List<E> point = new ArrayList<>(inputs.size());
        for (C input : inputs) {
            point.add(kernel.get(input, row));
        }
        Run<E> run = interpreter.run(point, budget);
        if (run.outcome() == Outcome.UNKNOWN) {
            budget.check();
        }
        return run;
    }
}
