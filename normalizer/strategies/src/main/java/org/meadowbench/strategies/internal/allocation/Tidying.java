package org.meadowbench.strategies.internal.allocation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;

/** Drops steps whose value nobody reads, and numbers the variables in order of first use. Linear. */
public final class Tidying {
    private Tidying() {}

    public static StraightLine tidy(List<Step> steps, int result) {
        BitSet kept = new BitSet();
        BitSet live = new BitSet();
        live.set(result);
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (live.get(step.focus())) {
                kept.set(i);
                live.set(step.focus(), readsFocus(step));
                if (step.hasArgument()) {
                    live.set(step.argument());
                }
            }
        }
        Map<Integer, Integer> numbers = new HashMap<>();
        // Equal steps become one object: a long program has few distinct ones.
        Map<Step, Step> renamed = new HashMap<>();
        List<Step> tidy = new ArrayList<>(kept.cardinality());
        kept.stream()
                .mapToObj(steps::get)
                .filter(step -> step.kind() != Step.Kind.ZERO || numbers.containsKey(step.focus()))
                .forEach(step -> tidy.add(renamed.computeIfAbsent(
                        step, each -> renamed(each, register -> number(register, numbers)))));
        return tidy.isEmpty() ? StraightLine.zero() : StraightLine.of(tidy, number(result, numbers));
    }

    private static boolean readsFocus(Step step) {
        return switch (step.kind()) {
            case LOAD, ZERO, ONE -> false;
            case APPLY -> step.operation().arity() > 0;
            default -> true;
        };
    }

    /** The same step on other variables. */
    public static Step renamed(Step step, IntUnaryOperator names) {
        int focus = names.applyAsInt(step.focus());
        int argument = step.hasArgument() ? names.applyAsInt(step.argument()) : focus;
        return switch (step.kind()) {
            case LOAD -> Step.load(focus, step.input());
            case ZERO -> Step.zero(focus);
            case ONE -> Step.one(focus);
            case NEGATE -> Step.negate(focus);
            case INVERT -> Step.invert(focus);
            case SIGN -> Step.sign(focus);
            case ADD -> Step.add(focus, argument);
            case MULTIPLY -> Step.multiply(focus, argument);
            case APPLY ->
                step.hasArgument()
                        ? Step.apply(step.operation(), focus, argument)
                        : Step.apply(step.operation(), focus);
        };
    }

    private static int number(int register, Map<Integer, Integer> numbers) {
        return numbers.computeIfAbsent(register, unused -> numbers.size());
    }
}
