package org.meadowbench.pga.machine.straight;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.pga.machine.Action;
import org.meadowbench.pga.machine.Executable;

/** Reads the steps of a program that is straight-line as it stands. */
final class Assignments {
    private Assignments() {}

    static Optional<StraightLine> of(Executable program) {
        if (!program.isAcyclic()) {
            return Optional.empty();
        }
        List<Step> steps = new ArrayList<>();
        Map<Action, Step> known = new HashMap<>();
        int lastOutput = -1;
        int result = 0;
        int node = Executable.START;
        for (; program.action(node).kind() != Action.Kind.STOP; node = program.onTrue(node)) {
            Action action = program.action(node);
            if (action.kind() == Action.Kind.TEST || action.kind() == Action.Kind.DEADLOCK) {
                return Optional.empty();
            }
            if (action.kind() == Action.Kind.OUTPUT) {
                lastOutput = steps.size();
                result = register(action.argument());
            } else {
                steps.add(known.computeIfAbsent(action, each -> step(each, program)));
            }
        }
        return Optional.of(
                lastOutput < 0 ? StraightLine.zero() : StraightLine.of(steps.subList(0, lastOutput), result));
    }

    private static Step step(Action action, Executable program) {
        int focus = register(action.focus());
        return switch (action.kind()) {
            case LOAD ->
                Step.load(focus, program.inputs().get(action.argument()).variable());
            case ZERO -> Step.zero(focus);
            case ONE -> Step.one(focus);
            case NEGATE -> Step.negate(focus);
            case INVERT -> Step.invert(focus);
            case ADD -> Step.add(focus, register(action.argument()));
            case MULTIPLY -> Step.multiply(focus, register(action.argument()));
            case SIGN, APPLY ->
                action.operation().arity() == 2
                        ? Step.apply(action.operation(), focus, register(action.argument()))
                        : Step.apply(action.operation(), focus);
            case OUTPUT, TEST, STOP, DEADLOCK -> throw new IllegalArgumentException(action + " is no assignment");
        };
    }

    // The auxiliary variables follow y.
    private static int register(int variable) {
        return variable - Executable.OUTPUT - 1;
    }
}
