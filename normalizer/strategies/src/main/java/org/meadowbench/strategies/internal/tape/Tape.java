package org.meadowbench.strategies.internal.tape;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.strategies.internal.allocation.Tidying;

/**
 * Joins the programs of {@link Stages}, with the flags on a circular tape in one more variable. Flags d1, ..., dk, each
 * 1 or -1, are the rational {@code M = d1/2 + d2/4 + ...} whose digits repeat with period k. Then {@code s(M)} is d1, and
 * {@code 2*M - s(M)} is the tape turned by one place, so that reading a flag needs no variable but the one it goes to.
 */
public final class Tape {
    /** Writing a flag takes its test's value and two variables for a numeral. */
    public static final int FEWEST_OTHERS = 3;

    private final List<Step> steps = new ArrayList<>();
    private final Map<String, Integer> places = new HashMap<>();
    private final int tape;
    private final Budget budget;
    private int head;

    /** @param others how many variables the programs may use, from a0 on */
    public Tape(List<String> flags, int others, Budget budget) {
        this.tape = others;
        this.budget = budget;
        flags.forEach(flag -> places.put(flag, places.size()));
        // All digits start as -1.
        add(Step.one(tape), Step.negate(tape));
    }

    /** Gives a flag its value, once, from the program of its test. */
    public void write(String flag, StraightLine test) {
        int value = run(test);
        int weight = (value + 1) % tape;
        int spare = (value + 2) % tape;
        add(Step.sign(value), Step.one(spare), Step.add(value, spare), Step.sign(value));
        // Raising a digit that is p places from the head adds 2^(k - p)/(2^k - 1).
        add(Step.one(weight));
        doubled(weight, places.size());
        add(Step.negate(spare), Step.add(weight, spare), Step.invert(weight));
        doubled(weight, places.size() - distance(flag));
        add(Step.multiply(weight, value), Step.add(tape, weight));
    }

    public StraightLine finish(StraightLine result) {
        int value = run(result);
        return Tidying.tidy(steps, value);
    }

    // The variable that then holds the program's result.
    private int run(StraightLine program) {
        for (int register = 0; register < tape; register++) {
            add(Step.zero(register));
        }
        for (Step step : program.steps()) {
            if (step.kind() == Step.Kind.LOAD && places.containsKey(step.input())) {
                read(step.input(), step.focus());
            } else {
                add(step);
            }
        }
        return program.result().orElse(0);
    }

    private void read(String flag, int focus) {
        Step[] first = {Step.zero(focus), Step.add(focus, tape), Step.sign(focus)};
        Step[] turn = {Step.negate(focus), Step.add(tape, tape), Step.add(tape, focus)};
        add(first);
        while (distance(flag) > 0) {
            add(turn);
            add(first);
            head = (head + 1) % places.size();
        }
    }

    private int distance(String flag) {
        return Math.floorMod(places.getOrDefault(flag, head) - head, places.size());
    }

    private void doubled(int register, int times) {
        for (int i = 0; i < times; i++) {
            add(Step.add(register, register));
        }
    }

    private void add(Step... more) {
        budget.spend(more.length);
        budget.require(Limit.OUTPUT, steps.size() + (long) more.length);
        steps.addAll(List.of(more));
    }
}
