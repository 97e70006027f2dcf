package org.meadowbench.strategies.internal.three;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.meadowbench.algebra.internal.poly.Indeterminates;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Limit;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.circuit.CircuitBuilder;
import org.meadowbench.strategies.internal.circuit.Gate;
import org.meadowbench.strategies.internal.circuit.Lowering;
import org.meadowbench.strategies.internal.circuit.Symbols;

/**
 * A circuit for any term that needs only three variables: a running sum, and two for a polynomial. The manual's page on
 * three variables gives the construction. Exponential at worst.
 */
public final class ThreeVariables {
    private final CircuitBuilder builder;
    private final Indeterminates indeterminates;
    private final Goal goal;
    private final boolean fourth;
    private final Budget budget;
    private final Map<Integer, Integer> atoms = new HashMap<>();
    private int sum;

    private ThreeVariables(Symbols symbols, Indeterminates indeterminates, Goal goal, boolean fourth, Budget budget) {
        this.builder = new CircuitBuilder(symbols, 256);
        this.indeterminates = indeterminates;
        this.goal = goal;
        this.fourth = fourth;
        this.budget = budget;
        this.sum = builder.zero();
    }

    /**
     * A plugin's operation on more than an input needs variables of its own, so then the circuit may need more.
     *
     * @param fourth whether there is a fourth variable, with which a polynomial is a plain sum and nothing is split
     */
    public static Circuit circuit(Term term, Symbols symbols, Goal goal, boolean fourth, Context context) {
        Indeterminates indeterminates = Indeterminates.of(TermDag.of(term).variables());
        Summands summands = Summands.of(term, goal.theory(), indeterminates, context);
        ThreeVariables three = new ThreeVariables(symbols, indeterminates, goal, fourth, context.budget());
        summands.parts().forEach(part -> three.split(part, Set.of()));
        CircuitBuilder builder = three.builder;
        int scale =
                three.repeated(Gate.ADD, builder.zero(), builder.one(), BigInteger.ONE.shiftLeft(summands.halvings()));
        return builder.build(builder.multiply(three.sum, builder.invert(scale)));
    }

    // Adds the summand times the pseudo unit of each guard, by f = f[x:=0] + 1_x*(f - f[x:=0]) for each divisor x.
    private void split(Summand summand, Set<Integer> guards) {
        if (summand.isZero()) {
            return;
        }
        budget.require(Limit.OUTPUT, 2L * builder.size());
        Optional<Integer> divisor = Stream.concat(summand.signs().stream(), Stream.of(summand.denominator()))
                .filter(polynomial -> !fourth)
                .flatMap(polynomial -> new LaurentHorner(polynomial, guards, budget).divisors().stream())
                .filter(variable -> !guards.contains(variable))
                .findFirst();
        if (divisor.isEmpty()) {
            add(summand, guards);
            return;
        }
        Summand atZero = summand.without(divisor.get());
        Set<Integer> more = new TreeSet<>(guards);
        more.add(divisor.get());
        split(atZero, guards);
        split(summand, more);
        split(atZero.negate(), more);
    }

    // As σ*σ = 1, multiplying the sum by σ before and after adding q adds σ*q.
    private void add(Summand summand, Set<Integer> guards) {
        int[] sigmas = summand.signs().stream()
                .mapToInt(polynomial -> builder.sign(polynomial(polynomial, guards)))
                .map(sign -> builder.sign(builder.add(builder.add(sign, sign), builder.one())))
                .toArray();
        for (int sigma : sigmas) {
            sum = builder.multiply(sum, sigma);
        }
        int inverse = builder.invert(polynomial(summand.denominator(), guards));
        for (int guard : guards) {
            inverse = builder.multiply(builder.multiply(inverse, atom(guard)), builder.invert(atom(guard)));
        }
        sum = plusMonomials(sum, summand.numerator(), inverse);
        for (int sigma : sigmas) {
            sum = builder.multiply(sum, sigma);
        }
    }

    private int polynomial(Polynomial polynomial, Set<Integer> guards) {
        if (fourth) {
            return plusMonomials(builder.zero(), polynomial, builder.one());
        }
        int value = builder.zero();
        for (LaurentHorner.Link link : new LaurentHorner(polynomial, guards, budget).links()) {
            value = link.adds()
                    ? repeated(Gate.ADD, value, times(builder.one(), link.powers()), link.coefficient())
                    : times(value, link.powers());
        }
        return value;
    }

    private int plusMonomials(int start, Polynomial polynomial, int factor) {
        int value = start;
        for (int index = 0; index < polynomial.size(); index++) {
            int product = times(factor, LaurentHorner.powers(polynomial.monomial(index)));
            value = repeated(Gate.ADD, value, product, polynomial.coefficient(index));
        }
        return value;
    }

    private int times(int start, Map<Integer, Integer> powers) {
        int value = start;
        for (Map.Entry<Integer, Integer> power : powers.entrySet()) {
            value = repeated(Gate.MULTIPLY, value, atom(power.getKey()), BigInteger.valueOf(power.getValue()));
        }
        return value;
    }

    // Adds or multiplies an operand into a value so many times, by doubling or squaring the operand in its own
    // variable.
    private int repeated(Gate gate, int start, int operand, BigInteger count) {
        budget.spend(8L * count.bitLength());
        int value = start;
        int step = count.signum() > 0 ? operand : gate == Gate.ADD ? builder.negate(operand) : builder.invert(operand);
        BigInteger magnitude = count.abs();
        for (int bit = 0; bit < magnitude.bitLength(); bit++) {
            step = bit == 0 ? step : builder.make(gate, step, step, 0);
            value = magnitude.testBit(bit) ? builder.make(gate, value, step, 0) : value;
        }
        return value;
    }

    private int atom(int variable) {
        return atoms.computeIfAbsent(
                variable,
                unused -> builder.include(Lowering.lower(
                        TermDag.of(indeterminates.atom(variable)), builder.symbols(), goal, true, budget)));
    }
}
