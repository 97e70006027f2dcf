package org.meadowbench.pga.machine.sweep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meadowbench.meadow.Operation;

/** Orders the live gates of a circuit as calls of a kernel: products fuse into sums, and columns are used again. */
final class Scheduler<E> {
    // Some tens of megabytes for each thread.
    private static final int MOST_COLUMNS = 1 << 12;

    private final Circuit<E> circuit;
    private final int[] usesLeft;
    private final int[] columnOfGate;
    private final BitSet fused = new BitSet();
    private final List<E> constants = new ArrayList<>();
    private final List<ColumnStep> steps = new ArrayList<>();
    // The column that was freed last is the likeliest to be in the cache.
    private final Deque<Integer> free = new ArrayDeque<>();
    private int columns;

    Scheduler(Circuit<E> circuit, int inputs) {
        this.circuit = circuit;
        this.usesLeft = new int[circuit.size()];
        this.columnOfGate = new int[circuit.size()];
        this.columns = inputs;
    }

    /** Empty where too many columns are needed at once. Linear in the gates. */
    Optional<Schedule<E>> schedule(int value, int stopped, int deadlocked) {
        // Zero is what a negated wire is subtracted from.
        for (int root : new int[] {Circuit.ZERO, value, stopped, deadlocked}) {
            usesLeft[root >> 1]++;
        }
        countUses();
        for (int wire = 0; wire < 2 * circuit.size(); wire += 2) {
            if (usesLeft[wire >> 1] > 0) {
                prepare(wire, circuit.gate(wire));
            }
        }
        for (int wire = 0; wire < 2 * circuit.size(); wire += 2) {
            if (usesLeft[wire >> 1] > 0 && !fused.get(wire >> 1)) {
                compute(wire, circuit.gate(wire));
            }
        }
        int valueColumn = signed(value);
        int stoppedColumn = signed(stopped);
        int deadlockedColumn = signed(deadlocked);
        return columns > MOST_COLUMNS
                ? Optional.empty()
                : Optional.of(new Schedule<>(
                        constants,
                        columns,
                        steps,
                        valueColumn,
                        stoppedColumn,
                        deadlockedColumn,
                        stopped == Circuit.ONE));
    }

    private void countUses() {
        for (int index = circuit.size() - 1; index >= 0; index--) {
            Gate gate = circuit.gate(2 * index);
            for (int i = 0; i < gate.arity() && usesLeft[index] > 0; i++) {
                usesLeft[gate.operand(i) >> 1]++;
            }
        }
    }

    private void prepare(int wire, Gate gate) {
        if (gate.kind() == Gate.Kind.INPUT) {
            columnOfGate[wire >> 1] = gate.first();
        } else if (gate.kind() == Gate.Kind.CONSTANT) {
            columnOfGate[wire >> 1] = columns++;
            constants.add(circuit.value(wire));
        } else if (gate.kind() == Gate.Kind.ADD && isLoneProduct(gate.second())) {
            fused.set(gate.second() >> 1);
        } else if (gate.kind() == Gate.Kind.ADD && isLoneProduct(gate.first()) && !isNegated(gate.second())) {
            fused.set(gate.first() >> 1);
        }
    }

    private void compute(int wire, Gate gate) {
        columnOfGate[wire >> 1] = switch (gate.kind()) {
            case INPUT, CONSTANT -> columnOfGate[wire >> 1];
            case ADD ->
                fused.get(gate.first() >> 1) ? sum(gate.second(), gate.first()) : sum(gate.first(), gate.second());
            case MULTIPLY -> call(ColumnStep.Call.MULTIPLY, gate.first(), gate.second());
            case INVERT -> call(ColumnStep.Call.INVERT, gate.first());
            case INDICATE -> call(ColumnStep.Call.INDICATE, gate.first());
            case APPLY -> apply(gate);
        };
    }

    private int sum(int base, int other) {
        if (!fused.get(other >> 1)) {
            return call(isNegated(other) ? ColumnStep.Call.SUBTRACT : ColumnStep.Call.ADD, base, other);
        }
        Gate product = circuit.gate(other);
        ColumnStep.Call call = isNegated(other) ? ColumnStep.Call.SUBTRACT_PRODUCT : ColumnStep.Call.ADD_PRODUCT;
        return call(call, base, product.first(), product.second());
    }

    private int apply(Gate gate) {
        List<Integer> operands = new ArrayList<>();
        for (int i = 0; i < gate.arity(); i++) {
            operands.add(signed(gate.operand(i)));
        }
        int target = emit(ColumnStep.Call.APPLY, operands, gate.operation());
        for (int i = 0; i < gate.arity(); i++) {
            if (isNegated(gate.operand(i))) {
                free.push(operands.get(i));
            }
            release(gate.operand(i));
        }
        return target;
    }

    /** The column with the wire's value: a new one, where the wire is negated. */
    private int signed(int wire) {
        int column = columnOfGate[wire >> 1];
        return isNegated(wire)
                ? emit(ColumnStep.Call.SUBTRACT, List.of(columnOfGate[Circuit.ZERO], column), null)
                : column;
    }

    /** Writes over an operand that dies here, where the kernel allows that: one column less passes through the cache. */
    private int call(ColumnStep.Call call, int... wires) {
        List<Integer> operands = new ArrayList<>();
        for (int wire : wires) {
            operands.add(columnOfGate[wire >> 1]);
        }
        if (call == ColumnStep.Call.INVERT) {
            int target = emit(call, operands, null);
            release(wires[0]);
            return target;
        }
        for (int wire : wires) {
            release(wire);
        }
        return emit(call, operands, null);
    }

    private int emit(ColumnStep.Call call, List<Integer> operands, @Nullable Operation operation) {
        int target = free.isEmpty() ? columns++ : free.pop();
        steps.add(new ColumnStep(call, target, operands, operation));
        return target;
    }

    private void release(int wire) {
        Gate.Kind kind = circuit.gate(wire).kind();
        if (--usesLeft[wire >> 1] == 0 && kind != Gate.Kind.INPUT && kind != Gate.Kind.CONSTANT) {
            free.push(columnOfGate[wire >> 1]);
        }
    }

    private boolean isLoneProduct(int wire) {
        return circuit.gate(wire).kind() == Gate.Kind.MULTIPLY && usesLeft[wire >> 1] == 1;
    }

    private static boolean isNegated(int wire) {
        return (wire & 1) == 1;
    }
}
