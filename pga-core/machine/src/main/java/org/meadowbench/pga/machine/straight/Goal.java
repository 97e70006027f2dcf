package org.meadowbench.pga.machine.straight;

import java.util.Optional;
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
    private final Optional<StraightLine> known;

    private Goal(Theory theory, OptionalInt registers, Cost cost, Optional<StraightLine> known) {
        this.known = known;
        this.theory = theory;
        this.registers = registers;
        this.cost = cost;
    }

    /** A short program, within the strategy's own bound on variables, that is right in every model of the theory. */
    public static Goal over(Theory theory) {
        return new Goal(theory, OptionalInt.empty(), Cost.LENGTH, Optional.empty());
    }

    /** This goal on at most so many auxiliary variables, or on {@link #ANY} number. */
    public Goal withRegisters(int limit) {
        if (limit < 0) {
            throw new InputException("the number of registers must not be negative");
        }
        return new Goal(theory, OptionalInt.of(limit), cost, known);
    }

    public Goal withCost(Cost other) {
        return new Goal(theory, registers, other, known);
    }

    /** This goal with a program that computes the term already. If it fits, the default's result costs no more. */
    public Goal knowing(StraightLine program) {
        return new Goal(theory, registers, cost, Optional.of(program));
    }

    public Optional<StraightLine> known() {
        return known;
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
