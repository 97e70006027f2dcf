package org.meadowbench.analysis.internal.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.meadowbench.analysis.internal.flow.Flow;
import org.meadowbench.analysis.internal.flow.Shape;
import org.meadowbench.analysis.internal.flow.Steering;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.internal.Numbers;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Action;

/**
 * A run that computes only what a later test can depend on. It sees that a run never ends also where a counter or a
 * result keeps growing, by Brent's method on the steering registers at the edges that close loops.
 */
public final class SteeredRun<E> {
    /** Whether a run terminates, and the steps that it took to see that. */
    public record End(boolean terminates, long steps) {}

    private final Flow flow;
    private final Steering steering;
    private final Meadow<E> meadow;
    private final List<E> inputs;
    private final List<E> values;
    private final Budget budget;
    private int savedState = -1;
    private int[] savedRegisters = new int[0];
    private List<E> savedValues = List.of();
    private long rounds;

    private SteeredRun(Shape shape, Witness<E> point, Budget budget) {
        this.flow = shape.flow();
        this.steering = shape.steering();
        this.meadow = point.meadow();
        this.inputs = shape.arguments(point);
        this.values = new ArrayList<>(Collections.nCopies(flow.registers(), meadow.zero()));
        this.budget = budget;
    }

    /** The point's meadow has the program's operations. A limit is thrown. */
    public static End of(Shape shape, Witness<?> point, Budget budget) {
        budget.spend(8L + shape.flow().registers() + shape.variables().size());
        return new SteeredRun<>(shape, point, budget).finish();
    }

    private End finish() {
        long mostSteps = budget.limits().get(Limit.STEPS);
        long steps = 0;
        int state = flow.start();
        while (!flow.isDoomed(state) && flow.edges(state) > 0) {
            if (++steps > mostSteps) {
                budget.require(Limit.STEPS, steps);
            }
            budget.spend(2);
            if (steering.needs(state)) {
                assign(flow.action(state));
            }
            int next =
                    flow.successor(state, flow.isTest(state) && !meadow.isZero(values.get(flow.focus(state))) ? 1 : 0);
            if (next <= state && cameBack(next)) {
                return new End(false, steps);
            }
            state = next;
        }
        return new End(!flow.isDoomed(state), steps);
    }

    private void assign(Action action) {
        E focus = values.get(action.focus());
        E value =
                switch (action.kind()) {
                    case LOAD -> inputs.get(action.argument());
                    case OUTPUT -> values.get(action.argument());
                    case ZERO -> meadow.zero();
                    case ONE -> meadow.one();
                    case NEGATE -> meadow.negate(focus);
                    case INVERT -> meadow.inverse(focus);
                    case ADD -> meadow.add(focus, values.get(action.argument()));
                    case MULTIPLY -> meadow.multiply(focus, values.get(action.argument()));
                    case SIGN, APPLY ->
                        meadow.interpret(action.operation())
                                .orElseThrow()
                                .apply(List.of(focus, values.get(action.argument()))
                                        .subList(0, action.operation().arity()));
                    case TEST, STOP, DEADLOCK -> throw new IllegalArgumentException(action + " assigns nothing");
                };
        long bits = meadow.bits(value);
        if (bits > Long.SIZE) {
            budget.require(Limit.NUMBER_BITS, bits);
            budget.spend(Numbers.work(bits));
        }
        values.set(action.focus(), value);
    }

    private boolean cameBack(int state) {
        boolean same = state == savedState;
        for (int index = 0; same && index < savedRegisters.length; index++) {
            same = meadow.equal(savedValues.get(index), values.get(savedRegisters[index]));
        }
        if (Long.bitCount(++rounds) == 1) {
            savedState = state;
            savedRegisters = steering.at(state);
            savedValues = Arrays.stream(savedRegisters).mapToObj(values::get).toList();
        }
        return same;
    }
}
