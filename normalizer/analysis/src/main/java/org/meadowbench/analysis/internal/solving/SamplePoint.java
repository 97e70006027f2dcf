package org.meadowbench.analysis.internal.solving;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meadowbench.algebra.internal.fold.LazyFold;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.common.Budget;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.internal.Numbers;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Witness;

/** A point at which conditions are tried. It gives up on large numbers and on operations that its meadow lacks. */
final class SamplePoint<E> extends LazyFold<E> {
    private static final int MOST_BITS = 1_024;
    private static final int MOST_REMEMBERED = 25_000;

    private final Witness<E> point;
    private final Meadow<E> meadow;

    SamplePoint(Witness<E> point) {
        this.point = point;
        this.meadow = point.meadow();
    }

    Witness<E> witness() {
        return point;
    }

    /** The values of all nodes of a graph, as hash codes; 0 where a value is not known. */
    int[] fingerprints(TermDag graph, Budget budget) {
        int[] prints = new int[graph.size()];
        try {
            for (int index = 0; index < prints.length; index++) {
                E value = value(graph.node(index), budget);
                prints[index] = value == null ? 0 : 2 * value.hashCode() + 1;
            }
        } catch (LimitException unsettled) {
            budget.check();
        } finally {
            trim(MOST_REMEMBERED);
        }
        return prints;
    }

    /** False also where the value is not known. */
    boolean meets(Condition condition, Budget budget) {
        try {
            E value = value(condition.term(), budget);
            return value != null && meadow.isZero(value) == condition.zero();
        } catch (LimitException unsettled) {
            budget.check();
            return false;
        } finally {
            trim(MOST_REMEMBERED);
        }
    }

    @Override
    protected @Nullable E apply(Term term, List<E> operands, Budget budget) {
        E value =
                switch (term.kind()) {
                    case NUMERAL -> meadow.numeral(term.number());
                    case VARIABLE -> point.inputs().getOrDefault(term.name(), meadow.zero());
                    case ADD -> meadow.add(operands.get(0), operands.get(1));
                    case MULTIPLY -> meadow.multiply(operands.get(0), operands.get(1));
                    case NEGATE -> meadow.negate(operands.get(0));
                    case INVERSE -> meadow.inverse(operands.get(0));
                    case POWER ->
                        new Evaluator<>(meadow, budget)
                                .value(Term.variable("x").power(term.number()), Map.of("x", operands.get(0)));
                    case SIGN, APPLY ->
                        meadow.interpret(term.operation())
                                .map(function -> function.apply(operands))
                                .orElse(null);
                    case SELECT -> throw new IllegalStateException("a selection is folded lazily");
                };
        long bits = value == null ? 0 : meadow.bits(value);
        budget.spend(Numbers.work(bits));
        return bits > MOST_BITS ? null : value;
    }

    @Override
    protected Boolean isZero(E condition) {
        return meadow.isZero(condition);
    }
}
