package org.meadowbench.pga.machine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.internal.Numbers;

/**
 * A run in progress. A state that comes back is found in constant memory, by Brent's method on the states in which a
 * loop closes: within about three times the steps that it takes to come back.
 */
public final class Execution<E> {

    private final Interpreter<E> interpreter;
    private final Executable executable;
    private final Meadow<E> meadow;
    private final List<E> inputs;
    private final Budget budget;
    private final long mostSteps;
    private final long mostBits;
    private final List<E> values;
    private final CycleFinder<E> cycles;
    private int node = Executable.START;
    private long steps;
    private boolean reply = true;
    private @Nullable Run<E> result;

    Execution(Interpreter<E> interpreter, List<E> inputs, Budget budget) {
        this.interpreter = interpreter;
        this.executable = interpreter.executable();
        this.meadow = interpreter.meadow();
        this.inputs = List.copyOf(inputs);
        this.budget = budget;
        this.mostSteps = budget.limits().get(Limit.STEPS);
        this.mostBits = budget.limits().get(Limit.NUMBER_BITS);
        this.values = new ArrayList<>(Collections.nCopies(executable.variables().size(), meadow.zero()));
        this.cycles = new CycleFinder<>(meadow);
    }

    /** The action that the next step performs; S or D at the end. */
    public Action next() {
        return executable.action(node);
    }

    /** The value of a variable, by its number in {@link Executable#variables}. */
    public E value(int variable) {
        return values.get(variable);
    }

    /** The reply to the last action. */
    public boolean reply() {
        return reply;
    }

    public long steps() {
        return steps;
    }

    /** Performs one action; false, with none performed, once the run has ended. */
    public boolean step() {
        if (result != null) {
            return false;
        }
        Action action = next();
        if (action.kind() == Action.Kind.STOP || action.kind() == Action.Kind.DEADLOCK) {
            end(action.kind() == Action.Kind.STOP ? Outcome.TERMINATED : Outcome.DEADLOCK, "");
            return false;
        }
        try {
            perform(action);
        } catch (LimitException e) {
            end(Outcome.UNKNOWN, String.valueOf(e.getMessage()));
            return false;
        }
        int from = node;
        node = reply ? executable.onTrue(from) : executable.onFalse(from);
        steps++;
        if (node <= from && cycles.cameBack(node, values)) {
            end(Outcome.DIVERGES, "");
        }
        return true;
    }

    /** Takes the remaining steps. */
    public Run<E> finish() {
        while (result == null) {
            step();
        }
        return result;
    }

    private void perform(Action action) {
        if (steps >= mostSteps) {
            throw new LimitException(budget.limits().exceeded(Limit.STEPS));
        }
        E focus = values.get(action.focus());
        if (action.kind() == Action.Kind.TEST) {
            budget.spend(1);
            reply = meadow.isZero(focus);
            return;
        }
        E value = assigned(action, focus);
        long bits = meadow.bits(value);
        if (bits > mostBits) {
            throw new LimitException(budget.limits().exceeded(Limit.NUMBER_BITS));
        }
        budget.spend(Numbers.work(bits));
        values.set(action.focus(), value);
        reply = true;
    }

    private E assigned(Action action, E focus) {
        return switch (action.kind()) {
            case LOAD -> inputs.get(action.argument());
            case OUTPUT -> values.get(action.argument());
            case ZERO -> meadow.zero();
            case ONE -> meadow.one();
            case NEGATE -> meadow.negate(focus);
            case INVERT -> meadow.inverse(focus);
            case ADD -> meadow.add(focus, values.get(action.argument()));
            case MULTIPLY -> meadow.multiply(focus, values.get(action.argument()));
            case SIGN, APPLY -> interpreter.apply(action.operation(), focus, values.get(action.argument()));
            case TEST, STOP, DEADLOCK -> throw new IllegalArgumentException(action + " assigns nothing");
        };
    }

    private void end(Outcome outcome, String reason) {
        Optional<E> value =
                outcome == Outcome.TERMINATED ? Optional.of(values.get(Executable.OUTPUT)) : Optional.empty();
        result = new Run<>(outcome, value, steps, reason);
    }
}
