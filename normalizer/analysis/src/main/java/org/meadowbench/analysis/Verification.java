package org.meadowbench.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.meadowbench.analysis.internal.running.Witnesses;
import org.meadowbench.analysis.internal.solving.Meter;
import org.meadowbench.analysis.internal.solving.Models;
import org.meadowbench.analysis.internal.solving.Points;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.FaultException;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;
import org.meadowbench.pga.machine.Interpreter;
import org.meadowbench.pga.machine.Machine;
import org.meadowbench.pga.machine.Outcome;
import org.meadowbench.pga.machine.Program;
import org.meadowbench.pga.machine.Run;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

/** Holds the instructions of a straight-line program against the total program that it was made of. */
public final class Verification {
    private static final int MOST_POINTS = 40;
    private static final int FEWEST_POINTS = 2;
    private static final long WORK_A_MODEL = 200_000;
    private static final long WORK_A_STATE = 16;

    private Verification() {}

    /**
     * Runs both on a fixed choice of points in each of the theory's sample models. This proves nothing. A point at
     * which numbers grow too large is left out.
     *
     * @return the number of points that were compared
     * @throws FaultException where they differ
     */
    public static int sample(Executable source, StraightLine line, Theory theory, Context context) {
        Executable straight = load(source, line, context);
        Set<Operation> operations = new LinkedHashSet<>(source.operations());
        operations.addAll(straight.operations());
        int compared = 0;
        for (Meadow<?> model : Models.having(operations, theory, context)) {
            compared += sample(source, straight, model, context.budget());
        }
        return compared;
    }

    /**
     * Proves the two equal in every model of the theory; the verdict is unknown where that takes more than the budget.
     *
     * @throws FaultException where they differ
     */
    public static Equivalence prove(Executable source, StraightLine line, Theory theory, Context context) {
        Equivalence found = Equivalence.of(source, load(source, line, context), theory, context);
        if (found.witness().isPresent()) {
            throw fault(found.witness().get());
        }
        return found;
    }

    private static Executable load(Executable source, StraightLine line, Context context) {
        Set<String> known = source.inputs().stream().map(Input::variable).collect(Collectors.toSet());
        for (Step step : line.steps()) {
            if (step.kind() == Step.Kind.LOAD && !known.contains(step.input())) {
                throw new FaultException("the straight-line program reads " + step.input() + ", which is no input");
            }
        }
        return Machine.load(Program.of(Machine.sequence(line, context)), context);
    }

    private static <E> int sample(Executable source, Executable straight, Meadow<E> model, Budget budget) {
        Points<E> points = new Points<>(
                model, source.inputs().stream().map(Input::variable).toList());
        Interpreter<E> expected = source.in(model);
        Interpreter<E> actual = straight.in(model);
        long work = WORK_A_MODEL + WORK_A_STATE * ((long) source.size() + straight.size());
        long count = points.count();
        return Meter.run(budget, meter -> {
            int compared = 0;
            for (int index = 0; index < Math.min(count, MOST_POINTS); index++) {
                if (meter.spent() > (compared < FEWEST_POINTS ? 4 * work : WORK_A_MODEL)) {
                    break;
                }
                Witness<E> point = count <= MOST_POINTS ? points.exactly(index) : points.sample(index);
                boolean done = meter.budget()
                        .attempt(work, part -> compare(expected, actual, point, part))
                        .orElse(false);
                compared += done ? 1 : 0;
            }
            return compared;
        });
    }

    /** False where a limit kept a run from ending. */
    private static <E> boolean compare(
            Interpreter<E> source, Interpreter<E> straight, Witness<E> point, Budget budget) {
        Run<E> expected = run(source, point, budget);
        Run<E> actual = expected.outcome() == Outcome.UNKNOWN ? expected : run(straight, point, budget);
        if (actual.outcome() == Outcome.UNKNOWN) {
            budget.check();
            return false;
        }
        if (expected.value().isEmpty()
                || !point.meadow().equal(expected.value().get(), actual.value().orElseThrow())) {
            throw fault(Witnesses.renamed(
                    point,
                    source.executable().inputs().stream().map(Input::name).toList()));
        }
        return true;
    }

    private static <E> Run<E> run(Interpreter<E> program, Witness<E> point, Budget budget) {
        List<E> arguments = program.executable().inputs().stream()
                .map(input -> point.inputs()
                        .getOrDefault(input.variable(), point.meadow().zero()))
                .toList();
        return program.run(arguments, budget);
    }

    private static FaultException fault(Witness<?> point) {
        return new FaultException("the straight-line program differs from its source in " + point);
    }
}
