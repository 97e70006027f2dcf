package org.meadowbench.analysis.internal.deciding;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meadowbench.analysis.internal.running.Probe;
import org.meadowbench.analysis.internal.solving.Models;
import org.meadowbench.analysis.internal.solving.Solver;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.analysis.internal.unrolling.Exploration;
import org.meadowbench.analysis.internal.unrolling.Unrolled;
import org.meadowbench.analysis.internal.unrolling.Unroller;
import org.meadowbench.common.Budget;
import org.meadowbench.common.FaultException;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Witness;

/** The questions to the solver about one unrolling, and what their answers add up to. */
final class Inquiry {
    /** Whether a condition can be met. */
    enum Answer {
        YES,
        NO,
        /** More work might tell. */
        OPEN,
        /** The theory cannot tell. */
        BEYOND
    }

    private static final long LEAST_WORK = 50_000;

    private final Solver solver;
    private final Probe probe;
    private final Set<Operation> operations;
    private final long effort;
    private final Budget budget;
    private @Nullable Witness<?> found;
    private @Nullable String obstacle;
    private boolean open;
    private boolean deeper;
    private boolean undecided;

    Inquiry(Solver solver, Probe probe, Set<Operation> operations, long effort, Budget budget) {
        this.solver = solver;
        this.probe = probe;
        this.operations = operations;
        this.effort = effort;
        this.budget = budget;
    }

    /** The program up to its present bounds; empty where that is too much for this turn. */
    Optional<Unrolled> unroll(Exploration exploration, Unroller.Purpose purpose) {
        Optional<Unrolled> unrolled = budget.attempt(4 * effort, part -> exploration.unroll(purpose, effort, part));
        open |= unrolled.isEmpty();
        undecided |= unrolled.isEmpty();
        return unrolled;
    }

    /** Asks one of so many questions that share the effort. A point that meets the condition is tried by running. */
    Answer ask(Condition condition, long questions) {
        if (found != null) {
            return Answer.OPEN;
        }
        long work = Math.max(LEAST_WORK, effort / questions);
        Feasibility answer = solver.decide(condition, work, budget).orElse(null);
        if (answer instanceof Feasibility.Feasible feasible) {
            Witness<?> point = feasible.witness();
            if (Models.has(point.meadow(), operations)
                    && probe.attempt(point, work, budget).orElse(false)) {
                found = point;
            }
            return Answer.YES;
        }
        return answer == null ? Answer.OPEN : answer instanceof Feasibility.Infeasible ? Answer.NO : Answer.BEYOND;
    }

    /** Asks about a condition under which something is wrong. There is no proof unless the answer is no. */
    void refute(Condition wrong, long questions) {
        Answer answer = ask(wrong, questions);
        Feasibility known = solver.decide(wrong, 0, budget).orElse(null);
        if (known instanceof Feasibility.Unknown unknown) {
            obstacle = unknown.reason();
        } else if (known instanceof Feasibility.Feasible feasible && found == null) {
            replay(feasible.witness());
        } else {
            open |= answer == Answer.OPEN;
            undecided |= answer == Answer.OPEN;
        }
    }

    /** As {@link #refute} for a condition on two computations that may have equal parts. */
    void refuteByParts(Condition wrong) {
        boolean hard = found == null && ask(wrong, 1) == Answer.OPEN;
        Condition shorter = hard ? solver.shorten(wrong, 4 * effort, budget) : wrong;
        if (hard && shorter.equals(wrong)) {
            open = true;
            undecided = true;
        } else {
            refute(shorter, 1);
        }
    }

    /** Notes that runs may pass a cut, for which this was the answer, and moves it further. */
    void deepen(Exploration exploration, Unrolled.Cut cut, Answer answer) {
        exploration.deepen(cut);
        open = true;
        deeper = true;
        undecided |= answer == Answer.OPEN;
    }

    /** Whether another unrolling is worth a try with the same effort. */
    boolean wentDeeper() {
        return deeper && !undecided;
    }

    Optional<Finding> finding() {
        if (found != null) {
            return Optional.of(new Finding.Found(found));
        }
        if (open) {
            return Optional.empty();
        }
        return Optional.of(obstacle == null ? new Finding.None() : new Finding.Unknown(obstacle));
    }

    // The unrolling bounds this run, so it needs no bound on its work.
    private void replay(Witness<?> point) {
        if (!Models.has(point.meadow(), operations)) {
            obstacle = "a witness was found in " + point.meadow().name() + ", where the program cannot run";
        } else if (probe.holdsAt(point, budget)) {
            found = point;
        } else {
            throw new FaultException("the analysis found a witness that does not replay: " + point);
        }
    }
}
