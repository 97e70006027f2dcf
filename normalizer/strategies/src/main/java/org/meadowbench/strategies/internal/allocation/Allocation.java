package org.meadowbench.strategies.internal.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Gate;

/** The instructions that an {@link Allocator} wrote for a circuit, packed, since most are only counted. */
public final class Allocation {
    private static final int WIDTH = 3;
    // What an instruction does where it computes no gate of the circuit.
    static final int CLEAR = -1;
    static final int COPY_BY_ADDING = -2;

    private final Circuit circuit;
    private final Room room;
    private int[] code;
    private int steps;
    private int multiplications;
    private int inversions;
    private int result;
    private int penalty;

    Allocation(Circuit circuit, Room room) {
        this.room = room;
        this.circuit = circuit;
        this.code = new int[WIDTH * (circuit.size() + circuit.size() / 2 + 8)];
    }

    void write(int what, int focus, int argument) {
        if (WIDTH * steps == code.length) {
            code = Arrays.copyOf(code, 2 * code.length);
        }
        code[WIDTH * steps] = what;
        code[WIDTH * steps + 1] = focus;
        code[WIDTH * steps + 2] = argument;
        steps++;
        if (what >= 0) {
            multiplications += circuit.gate(what) == Gate.MULTIPLY ? 1 : 0;
            inversions += circuit.gate(what) == Gate.INVERT ? 1 : 0;
        }
    }

    void finish(int register, int spills) {
        result = register;
        penalty = spills * room.spillPrice();
    }

    /** The instructions before {@code y.cp}, and the price of spills where the {@link Room} allowed any. */
    public int steps() {
        return steps + penalty;
    }

    public Room room() {
        return room;
    }

    public boolean spills() {
        return penalty > 0;
    }

    /** How many of the steps count for a cost. */
    public int count(Cost cost) {
        return switch (cost) {
            case LENGTH -> steps();
            case MULTIPLICATIONS -> multiplications;
            case INVERSIONS -> inversions;
        };
    }

    public StraightLine program() {
        if (spills()) {
            throw new IllegalStateException("the machine has no memory to spill to");
        }
        if (circuit.gate(circuit.root()) == Gate.ZERO) {
            return StraightLine.zero();
        }
        List<Step> list = new ArrayList<>(steps);
        for (int i = 0; i < steps; i++) {
            list.add(step(code[WIDTH * i], code[WIDTH * i + 1], code[WIDTH * i + 2]));
        }
        return Tidying.tidy(list, result);
    }

    private Step step(int what, int focus, int argument) {
        if (what < 0) {
            return what == CLEAR ? Step.zero(focus) : Step.add(focus, argument);
        }
        return switch (circuit.gate(what)) {
            case INPUT -> Step.load(focus, circuit.symbols().input(circuit.label(what)));
            case ZERO -> Step.zero(focus);
            case ONE -> Step.one(focus);
            case NEGATE -> Step.negate(focus);
            case INVERT -> Step.invert(focus);
            case SIGN -> Step.sign(focus);
            case ADD -> Step.add(focus, argument);
            case MULTIPLY -> Step.multiply(focus, argument);
            case APPLY_0, APPLY_1 -> Step.apply(circuit.symbols().operation(circuit.label(what)), focus);
            case APPLY_2 -> Step.apply(circuit.symbols().operation(circuit.label(what)), focus, argument);
        };
    }
}
