package org.meadowbench.pga.machine.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.kernel.Kernel;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Interpreter;
import org.meadowbench.pga.machine.Outcome;
import org.meadowbench.pga.machine.Run;

/**
 * Runs a program on the rows of a table, with the runs that {@link Interpreter#run} gives. A program without tests runs
 * on the meadow's kernel where there is one. Safe across threads, which take turns.
 */
public final class Batch<E> {
    /** How many rows run at once. */
    public static final int ROWS = 1024;

    private static final int FEWEST_ROWS_FOR_A_KERNEL = 64;

    private final Interpreter<E> interpreter;
    private boolean prepared;
    private @Nullable Loaded<E, ?> loaded;

    public Batch(Interpreter<E> interpreter) {
        this.interpreter = interpreter;
    }

    /** Each row has a value for each of {@link Executable#inputs}. Every call must have the same limits. */
    public synchronized List<Run<E>> run(List<List<E>> rows, Budget budget) {
        List<Run<E>> runs = new ArrayList<>(rows.size());
        for (int from = 0; from < rows.size(); from += ROWS) {
            List<List<E>> block = rows.subList(from, Math.min(rows.size(), from + ROWS));
            if (!runAtOnce(block, runs, budget)) {
                block.forEach(row -> runs.add(interpreter.run(row, budget)));
            }
        }
        return runs;
    }

    private boolean runAtOnce(List<List<E>> block, List<Run<E>> runs, Budget budget) {
        if (block.size() < FEWEST_ROWS_FOR_A_KERNEL) {
            return false;
        }
        try {
            if (!prepared) {
                prepared = true;
                loaded = prepare(budget);
            }
            return loaded != null && loaded.run(block, runs, budget);
        } catch (LimitException reportedForEachRow) {
            return false;
        }
    }

    // With tests the steps differ from row to row, and masks do not count them.
    private @Nullable Loaded<E, ?> prepare(Budget budget) {
        Executable program = interpreter.executable();
        if (IntStream.range(0, program.size()).anyMatch(node -> program.onTrue(node) != program.onFalse(node))) {
            return null;
        }
        Optional<Schedule<E>> schedule =
                Prepared.of(interpreter, budget).schedule().filter(Schedule::alwaysStops);
        return schedule.isEmpty()
                ? null
                : new Loaded<>(interpreter.meadow().kernel(ROWS).orElseThrow(), schedule.get(), program);
    }

    /** The columns of a straight-line program. */
    private static final class Loaded<E, C> {
        private final Kernel<E, C> kernel;
        private final List<C> inputs;
        private final Columns<E, C> columns;
        private final long steps;

        Loaded(Kernel<E, C> kernel, Schedule<E> schedule, Executable program) {
            this.kernel = kernel;
            this.inputs = Stream.generate(kernel::newColumn)
                    .limit(program.inputs().size())
                    .toList();
            this.columns = new Columns<>(kernel, schedule, inputs);
            this.steps = program.size() - 1L;
        }

        boolean run(List<List<E>> block, List<Run<E>> runs, Budget budget) {
            for (int input = 0; input < inputs.size(); input++) {
                C column = inputs.get(input);
                for (int row = 0; row < block.size(); row++) {
                    kernel.set(column, row, block.get(row).get(input));
                }
                kernel.fill(column, block.size(), ROWS, kernel.meadow().zero());
                if (kernel.bits(column) > Circuit.mostBits(budget.limits())) {
                    return false;
                }
            }
            if (!columns.run(budget)) {
                return false;
            }
            for (int row = 0; row < block.size(); row++) {
                runs.add(new Run<>(Outcome.TERMINATED, Optional.of(kernel.get(columns.values(), row)), steps, ""));
            }
            return true;
        }
    }
}
