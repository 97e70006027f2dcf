package org.meadowbench.strategies.internal.shortest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.straight.Step;

/** A point of a model, with the term's exact value there. A program with another value is certainly wrong. */
final class Fingerprint<E> {
    private final Meadow<E> meadow;
    private final Map<String, E> inputs;
    private final E expected;

    Fingerprint(Witness<E> point, TermDag term, Budget budget) {
        this.meadow = point.meadow();
        this.inputs = point.on(term.variables()).inputs();
        this.expected = new Evaluator<>(meadow, budget).values(term, inputs).get(0);
    }

    /** So many variables, all zero. */
    List<E> start(int registers) {
        return new ArrayList<>(Collections.nCopies(registers, meadow.zero()));
    }

    /** The new value of the step's focus. */
    E value(Step step, List<E> registers) {
        E focus = registers.get(step.focus());
        return switch (step.kind()) {
            case LOAD -> inputs.getOrDefault(step.input(), meadow.zero());
            case ZERO -> meadow.zero();
            case ONE -> meadow.one();
            case NEGATE -> meadow.negate(focus);
            case INVERT -> meadow.inverse(focus);
            case ADD -> meadow.add(focus, registers.get(step.argument()));
            case MULTIPLY -> meadow.multiply(focus, registers.get(step.argument()));
            case SIGN, APPLY -> meadow.interpret(step.operation()).orElseThrow().apply(List.of(focus));
        };
    }

    boolean isExpected(E value) {
        return meadow.equal(value, expected);
    }

    /** Whether the steps leave the expected value in the focus of the last; no steps leave zero. */
    boolean admits(List<Step> steps) {
        List<E> registers = start(steps.size());
        E last = meadow.zero();
        for (Step step : steps) {
            last = value(step, registers);
            registers.set(step.focus(), last);
        }
        return isExpected(last);
    }

    /** Whether the term's value changes when this input alone goes up by one. */
    boolean dependsOn(String input, TermDag term, Budget budget) {
        Map<String, E> moved = new HashMap<>(inputs);
        moved.merge(input, meadow.one(), meadow::add);
        return !isExpected(new Evaluator<>(meadow, budget).values(term, moved).get(0));
    }
}
