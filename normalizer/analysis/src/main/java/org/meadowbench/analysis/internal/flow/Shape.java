package org.meadowbench.analysis.internal.flow;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.Action;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Input;

/** A program with what is known of its control flow, and the variable that stands for each of its inputs. */
public final class Shape {
    private final Executable executable;
    private final List<String> variables;
    private final Budget budget;
    private final Flow flow;
    private final Schedule schedule;
    private @Nullable Steering steering;

    public Shape(Executable executable, List<String> variables, Budget budget) {
        this.executable = executable;
        this.variables = variables;
        this.budget = budget;
        this.flow = new Flow(executable, budget);
        this.schedule = new Schedule(flow, budget);
    }

    /** With the variables {@code x0}, {@code x1} and so on of its instructions. */
    public static Shape of(Executable executable, Budget budget) {
        return new Shape(
                executable, executable.inputs().stream().map(Input::variable).toList(), budget);
    }

    public Executable executable() {
        return executable;
    }

    public List<String> variables() {
        return variables;
    }

    public Flow flow() {
        return flow;
    }

    public Schedule schedule() {
        return schedule;
    }

    public Steering steering() {
        if (steering == null) {
            steering = new Steering(flow, budget);
        }
        return steering;
    }

    /** Whether every path ends in S, whatever the tests reply. */
    public boolean isPlainlyTotal() {
        return schedule.loops() == 0 && !flow.hasDoomed();
    }

    /** The variables of the inputs on which a test can depend. */
    public List<String> steeringVariables() {
        return IntStream.range(0, flow.size())
                .filter(state -> flow.action(state).kind() == Action.Kind.LOAD
                        && steering().needs(state))
                .map(state -> flow.action(state).argument())
                .distinct()
                .sorted()
                .mapToObj(variables::get)
                .toList();
    }

    /** The values of the inputs at a point; zero where it has none. */
    public <E> List<E> arguments(Witness<E> point) {
        return variables.stream()
                .map(variable ->
                        point.inputs().getOrDefault(variable, point.meadow().zero()))
                .toList();
    }
}
