package org.meadowbench.strategies.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.strategies.internal.allocation.Tidying;

/**
 * Steps that leave a value in {@code a0} and use the variables below {@link #registers}, put together as in the paper's
 * lemma on the number of auxiliary variables. Combining changes the code in place, so a long sum takes linear time.
 */
final class Code {
    private final Budget budget;
    private List<Step> steps = new ArrayList<>();
    private int registers = 1;

    Code(Step first, Budget budget) {
        this.budget = budget;
        steps.add(first);
    }

    Code then(Step unary) {
        steps.add(unary);
        return this;
    }

    Code plus(Code other) {
        return combine(other, Step.add(0, 1));
    }

    Code times(Code other) {
        return combine(other, Step.multiply(0, 1));
    }

    /** The code that needs more variables goes first, and the other follows with its variables cleared and raised. */
    Code combine(Code other, Step step) {
        boolean swap = other.registers > registers && step.kind() != Step.Kind.APPLY;
        List<Step> second = swap ? steps : other.steps;
        int raised = swap ? registers : other.registers;
        steps = swap ? other.steps : steps;
        registers = Math.max(Math.max(registers, other.registers), raised + 1);
        budget.spend(2L * second.size());
        budget.require(Limit.OUTPUT, (long) steps.size() + second.size());
        IntStream.rangeClosed(1, raised).mapToObj(Step::zero).forEach(steps::add);
        second.forEach(each -> steps.add(Tidying.renamed(each, register -> register + 1)));
        steps.add(step);
        return this;
    }

    StraightLine program() {
        return StraightLine.of(steps, 0);
    }
}
