package org.meadowbench.pga.machine.straight;

import java.util.OptionalInt;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.theory.Theory;

/** What a straight-line program has to meet: where it equals its term, how many variables it has, what it costs. */
public final class Goal {
    /** The register limit that is none. */
    public static final int ANY = Integer.MAX_VALUE;

    private final Theory theory;
    private final OptionalInt registers;
    private final Cost cost;

    private Goal(Theory theory, OptionalInt registers, Cost cost) {
        this.theory = theory;
        this.registers = registers;
        this.cost = cost;
    }

    /** A short program, within the strategy's own bound on variables, that is right in every model of the theory. */
    public static Goal over(Theory theory) {
        return new Goal(theory, OptionalInt.empty(), Cost.LENGTH);
    }

    /** This goal on at most so many auxiliary variables, or on {@link #ANY} number. */
    public Goal withRegisters(int limit) {
        if (limit < 0) {
            throw new InputException("the number of registers must not be negative");
        }
        return new Goal(theory, OptionalInt.of(limit), cost);
    }

    public Goal withCost(Cost other) {
        return new Goal(theory, registers, other);
    }

    public Theory theory() {
        return theory;
    }

    /** The limit that was asked for. Without one a strategy keeps to its own bound, which for the default is 5. */
    public OptionalInt registers() {
        return registers;
    }

    public Cost cost() {
        return cost;
    }
}
