package org.meadowbench.pga.machine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;

/** The apply operator: a program in a meadow. Immutable and safe across threads; make it once for many runs. */
public final class Interpreter<E> {
    private final Executable executable;
    private final Meadow<E> meadow;
    private final Map<Operation, Function<List<E>, E>> operations = new HashMap<>();

    Interpreter(Executable executable, Meadow<E> meadow) {
        this.executable = executable;
        this.meadow = meadow;
        for (Map.Entry<Operation, Action> use : executable.firstUses().entrySet()) {
            operations.put(use.getKey(), meadow.interpret(use.getKey()).orElseThrow(() -> lacking(use.getValue())));
        }
    }

    public Executable executable() {
        return executable;
    }

    public Meadow<E> meadow() {
        return meadow;
    }

    /**
     * Runs to the end, with a value for each of {@link Executable#inputs}. A limit of time, steps or bits gives
     * {@link Outcome#UNKNOWN} and is not thrown.
     */
    public Run<E> run(List<E> inputs, Budget budget) {
        return start(inputs, budget).finish();
    }

    /** A run that has not yet taken a step, for tracing and debugging. */
    public Execution<E> start(List<E> inputs, Budget budget) {
        if (inputs.size() != executable.inputs().size()) {
            throw new IllegalArgumentException(inputs.size() + " values for the inputs " + executable.inputs());
        }
        return new Execution<>(this, inputs, budget);
    }

    E apply(Operation operation, E focus, E argument) {
        return Objects.requireNonNull(operations.get(operation))
                .apply(List.of(focus, argument).subList(0, operation.arity()));
    }

    private InputException lacking(Action action) {
        boolean sign = action.kind() == Action.Kind.SIGN;
        String problem = meadow.name() + " has no operation "
                + action.operation().name() + ", which " + Text.quote(action.toString()) + " needs";
        return executable
                .program()
                .error(action.toString(), problem)
                .suggesting(
                        sign
                                ? "Sign, abs, min, max and order need a signed meadow, such as signed-Q."
                                : "Choose a meadow that has it with --in; 'meadow plugins' lists them.");
    }
}
