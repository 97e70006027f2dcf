package org.meadowbench.strategies.internal;

import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Limit;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.Straightened;
import org.meadowbench.pga.machine.straight.Strategy;
import org.meadowbench.strategies.internal.allocation.Room;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.Symbols;
import org.meadowbench.strategies.internal.search.Candidate;
import org.meadowbench.strategies.internal.three.ThreeVariables;

/** The construction that gives every term, signed or not, a program on 3 variables. */
public final class ThreeStrategy implements Strategy {
    static final int REGISTERS = 3;

    @Override
    public String name() {
        return "three";
    }

    @Override
    public String description() {
        return "any term, signed or not, on 3 variables; the code can be exponentially long";
    }

    @Override
    public Straightened straighten(Term term, Goal goal, Context context) {
        Budget budget = context.budget();
        int registers = Math.min(REGISTERS, goal.registers().orElse(REGISTERS));
        Circuit circuit = ThreeVariables.circuit(term, new Symbols(), goal, false, context);
        return Candidate.of(circuit, Room.of(registers), context.limits().get(Limit.OUTPUT), budget)
                .map(fitted -> new Straightened(fitted.code().program(), name(), false))
                .orElseThrow(() -> Refusals.noProgram(term, goal.theory(), registers, budget));
    }
}
