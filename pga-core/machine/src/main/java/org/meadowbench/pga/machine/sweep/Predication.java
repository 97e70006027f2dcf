package org.meadowbench.pga.machine.sweep;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limit;
import org.meadowbench.pga.machine.Action;
import org.meadowbench.pga.machine.Executable;
import org.meadowbench.pga.machine.Interpreter;

/**
 * Turns a program into a circuit by masks. Each node is reached with a mask, which is one in the rows that get there,
 * and where paths join, the masks select each variable. Loops are unrolled some rounds; a row that is still in one
 * then has neither stopped nor deadlocked, and is left to the interpreter.
 */
final class Predication<E> {
    private static final int MOST_ROUNDS = 24;
    private static final int MOST_GATES_TO_UNROLL = 1 << 11;
    private static final int MOST_GATES = 1 << 19;
    private static final long MOST_COPIED_VARIABLES = 1 << 24;
    // Every row pays for all branches, at some fiftieth of the interpreter's price for its own.
    private static final int MOST_GATES_A_STEP = 32;

    /** The rows that reach a node, their variables, and the most steps that one of them has taken. */
    private static final class Arrival {
        private int mask;
        private final int[] variables;
        private long steps;

        private Arrival(int mask, int[] variables, long steps) {
            this.mask = mask;
            this.variables = variables;
            this.steps = steps;
        }
    }

    private final Executable program;
    private final Circuit<E> circuit;
    private final Budget budget;
    private NavigableMap<Integer, Arrival> thisRound = new TreeMap<>();
    private NavigableMap<Integer, Arrival> nextRound = new TreeMap<>();
    private int value = Circuit.ZERO;
    private int stopped = Circuit.ZERO;
    private int deadlocked = Circuit.ZERO;
    private long longestRun;
    private long copiedVariables;

    private Predication(Interpreter<E> interpreter, Budget budget) {
        this.program = interpreter.executable();
        this.circuit = new Circuit<>(interpreter.meadow());
        this.budget = budget;
    }

    /** Empty where the circuit would be too large to pay, or might pass a limit that the interpreter keeps. */
    static <E> Optional<Schedule<E>> of(Interpreter<E> interpreter, Budget budget) {
        return new Predication<>(interpreter, budget).build();
    }

    private Optional<Schedule<E>> build() {
        long mostBits = Circuit.mostBits(budget.limits());
        nextRound.put(
                Executable.START,
                new Arrival(Circuit.ONE, new int[program.variables().size()], 0));
        for (int round = 0; round < MOST_ROUNDS && circuit.size() <= MOST_GATES_TO_UNROLL; round++) {
            thisRound = nextRound;
            nextRound = new TreeMap<>();
            while (!thisRound.isEmpty()) {
                budget.spend(1);
                Map.Entry<Integer, Arrival> next = thisRound.pollFirstEntry();
                perform(next.getKey(), next.getValue());
                if (circuit.size() > MOST_GATES
                        || circuit.constantBits() > mostBits
                        || copiedVariables > MOST_COPIED_VARIABLES) {
                    return Optional.empty();
                }
            }
        }
        if (longestRun > budget.limits().get(Limit.STEPS)) {
            return Optional.empty();
        }
        if (nextRound.isEmpty()) {
            stopped = circuit.subtract(Circuit.ONE, deadlocked);
        }
        return new Scheduler<>(circuit, program.inputs().size())
                .schedule(value, stopped, deadlocked)
                .filter(schedule -> schedule.steps().size() <= MOST_GATES_A_STEP * (longestRun + 1));
    }

    private void perform(int node, Arrival here) {
        Action action = program.action(node);
        longestRun = Math.max(longestRun, here.steps);
        here.steps++;
        switch (action.kind()) {
            case STOP -> {
                int output = here.variables[Executable.OUTPUT];
                value = stopped == Circuit.ZERO ? output : circuit.select(here.mask, output, value);
                stopped = circuit.add(stopped, here.mask);
            }
            case DEADLOCK -> deadlocked = circuit.add(deadlocked, here.mask);
            case TEST -> {
                int nonZero = circuit.multiply(here.mask, circuit.indicate(here.variables[action.focus()]));
                copiedVariables += here.variables.length;
                arrive(node, program.onFalse(node), new Arrival(nonZero, here.variables.clone(), here.steps));
                here.mask = circuit.subtract(here.mask, nonZero);
                arrive(node, program.onTrue(node), here);
            }
            default -> {
                here.variables[action.focus()] = assigned(action, here.variables);
                arrive(node, program.onTrue(node), here);
            }
        }
    }

    private int assigned(Action action, int[] variables) {
        int focus = variables[action.focus()];
        return switch (action.kind()) {
            case LOAD -> circuit.input(action.argument());
            case OUTPUT -> variables[action.argument()];
            case ZERO -> Circuit.ZERO;
            case ONE -> Circuit.ONE;
            case NEGATE -> circuit.negate(focus);
            case INVERT -> circuit.invert(focus);
            case ADD -> circuit.add(focus, variables[action.argument()]);
            case MULTIPLY -> circuit.multiply(focus, variables[action.argument()]);
            case SIGN, APPLY -> circuit.apply(action.operation(), focus, variables[action.argument()]);
            case TEST, STOP, DEADLOCK -> throw new IllegalArgumentException(action + " assigns nothing");
        };
    }

    private void arrive(int from, int node, Arrival arrival) {
        if (arrival.mask == Circuit.ZERO) {
            return;
        }
        Arrival earlier = (node > from ? thisRound : nextRound).putIfAbsent(node, arrival);
        if (earlier != null) {
            for (int i = 0; i < earlier.variables.length; i++) {
                earlier.variables[i] = circuit.select(earlier.mask, earlier.variables[i], arrival.variables[i]);
            }
            earlier.mask = circuit.add(earlier.mask, arrival.mask);
            earlier.steps = Math.max(earlier.steps, arrival.steps);
        }
    }
}
