package org.meadowbench.strategies.internal.circuit;

import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.pga.machine.straight.Cost;
import org.meadowbench.pga.machine.straight.Goal;

/** Turns a term into a circuit that equals it in every model of a theory of fields, in linear time. */
public final class Lowering {
    private final TermDag dag;
    private final CircuitBuilder builder;
    private final Numerals numerals;
    private final Selections selections;
    private final int[] nodes;

    private Lowering(TermDag dag, Symbols symbols, Goal goal, boolean frugal, Budget budget) {
        this.dag = dag;
        this.builder = new CircuitBuilder(symbols, 2 * dag.size());
        this.numerals = new Numerals(builder, !frugal, goal.cost() != Cost.MULTIPLICATIONS, budget);
        this.selections = new Selections(builder, goal.theory().isOrdered(), frugal);
        this.nodes = new int[dag.size()];
    }

    /** With {@code frugal} fewer values are shared, which costs instructions and saves variables. */
    public static Circuit lower(TermDag dag, Symbols symbols, Goal goal, boolean frugal, Budget budget) {
        Lowering lowering = new Lowering(dag, symbols, goal, frugal, budget);
        for (int index = 0; index < dag.size(); index++) {
            budget.spend(4);
            // A numeral waits for its reader, which may do without it.
            lowering.nodes[index] = dag.node(index).kind() == Term.Kind.NUMERAL ? Circuit.NONE : lowering.gate(index);
        }
        return lowering.builder.build(lowering.node(dag.root(0)));
    }

    private int gate(int index) {
        Term term = dag.node(index);
        return switch (term.kind()) {
            case NUMERAL -> numerals.numeral(term.number());
            case VARIABLE ->
                builder.make(
                        Gate.INPUT,
                        Circuit.NONE,
                        Circuit.NONE,
                        builder.symbols().number(term));
            case ADD -> builder.add(operand(index, 0), operand(index, 1));
            case MULTIPLY -> product(index);
            case NEGATE -> builder.negate(operand(index, 0));
            case INVERSE -> builder.invert(operand(index, 0));
            case POWER -> numerals.power(operand(index, 0), term.number());
            case SELECT -> selections.select(operand(index, 0), operand(index, 1), operand(index, 2));
            case SIGN -> builder.sign(operand(index, 0));
            case APPLY -> application(index);
        };
    }

    private int product(int index) {
        for (int side = 0; side < 2; side++) {
            Term factor = dag.node(index).operand(side);
            if (factor.kind() == Term.Kind.NUMERAL) {
                return numerals.times(operand(index, 1 - side), factor.number());
            }
        }
        return builder.multiply(operand(index, 0), operand(index, 1));
    }

    private int application(int index) {
        Term term = dag.node(index);
        int label = builder.symbols().number(term);
        return switch (term.operands().size()) {
            case 0 -> builder.make(Gate.APPLY_0, Circuit.NONE, Circuit.NONE, label);
            case 1 -> builder.make(Gate.APPLY_1, operand(index, 0), Circuit.NONE, label);
            case 2 -> builder.make(Gate.APPLY_2, operand(index, 0), operand(index, 1), label);
            default ->
                throw new InputException("the operation " + term.operation().name()
                        + " has more than two operands, and an instruction reads at most two variables");
        };
    }

    private int operand(int index, int position) {
        return node(dag.operand(index, position));
    }

    private int node(int index) {
        if (nodes[index] == Circuit.NONE) {
            nodes[index] = gate(index);
        }
        return nodes[index];
    }
}
