package org.meadowbench.pga.machine.straight;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.pga.machine.Executable;

/**
 * A program without tests or jumps: assignments to auxiliary variables, which start at zero, then {@code y.cp} of the
 * result and {@code !}. Immutable.
 */
public final class StraightLine {
    private static final StraightLine ZERO = new StraightLine(List.of(), OptionalInt.empty());

    private final List<Step> steps;
    private final OptionalInt result;

    private StraightLine(List<Step> steps, OptionalInt result) {
        this.steps = steps;
        this.result = result;
    }

    /** The steps, after which the auxiliary variable with the index {@code result} is copied to the output. */
    public static StraightLine of(List<Step> steps, int result) {
        if (result < 0) {
            throw new IllegalArgumentException("no auxiliary variable has the index " + result);
        }
        return new StraightLine(List.copyOf(steps), OptionalInt.of(result));
    }

    /** The program's own assignments, where it has no test and terminates. Linear. */
    public static Optional<StraightLine> from(Executable program) {
        return Assignments.of(program);
    }

    /** The program {@code !}, which leaves the output at zero. */
    public static StraightLine zero() {
        return ZERO;
    }

    public List<Step> steps() {
        return steps;
    }

    /** The auxiliary variable that is copied to the output; empty for {@link #zero}. */
    public OptionalInt result() {
        return result;
    }

    /** The number of instructions, {@code y.cp} and {@code !} included. */
    public int length() {
        return steps.size() + (result.isPresent() ? 2 : 1);
    }

    /** The number of distinct auxiliary variables. The built-in strategies number them from 0 without gaps. */
    public int registers() {
        BitSet used = new BitSet();
        result.ifPresent(used::set);
        for (Step step : steps) {
            used.set(step.focus());
            if (step.hasArgument()) {
                used.set(step.argument());
            }
        }
        return used.cardinality();
    }

    /** The number of {@code set:m} instructions, squarings included. */
    public int multiplications() {
        return count(Step.Kind.MULTIPLY);
    }

    /** The number of {@code set:mi} instructions. */
    public int inversions() {
        return count(Step.Kind.INVERT);
    }

    /** The term that the program computes, with one subterm for each step; input i is the variable {@code x<i>}. */
    public Term term() {
        Map<Integer, Term> values = new HashMap<>();
        for (Step step : steps) {
            values.put(step.focus(), step.value(register -> values.getOrDefault(register, Term.ZERO)));
        }
        return result.isPresent() ? values.getOrDefault(result.getAsInt(), Term.ZERO) : Term.ZERO;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof StraightLine that && result.equals(that.result) && steps.equals(that.steps);
    }

    @Override
    public int hashCode() {
        return 31 * steps.hashCode() + result.hashCode();
    }

    /** The assignments for a person to read. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        steps.forEach(step -> text.append(step).append("; "));
        return text + "y := " + (result.isPresent() ? "a" + result.getAsInt() : "0");
    }

    private int count(Step.Kind kind) {
        return (int) steps.stream().filter(step -> step.kind() == kind).count();
    }
}
