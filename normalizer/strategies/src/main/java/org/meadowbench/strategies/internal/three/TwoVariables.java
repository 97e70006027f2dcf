package org.meadowbench.strategies.internal.three;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Theory;

/**
 * Every function of at most three inputs that a straight-line program on two variables computes in Z/2. A function is its
 * truth table, a byte, so the machine has 65,536 states and all are visited. In Z/2 negation and inverse do nothing.
 */
public final class TwoVariables {
    private static final List<Integer> INPUTS = List.of(0xAA, 0xCC, 0xF0);
    private static final int ONE = 0xFF;

    private TwoVariables() {}

    /** The truth tables that can be reached; bit i is the value where the bits of i are the inputs. */
    public static BitSet reachable() {
        BitSet seen = new BitSet();
        BitSet functions = new BitSet();
        Deque<Integer> pending = new ArrayDeque<>(List.of(0));
        seen.set(0);
        while (!pending.isEmpty()) {
            int state = pending.pop();
            int focus = state >> Byte.SIZE;
            int other = state & ONE;
            functions.set(focus);
            List<Integer> values = new ArrayList<>(INPUTS);
            values.addAll(List.of(0, ONE, focus, focus ^ other, focus & other));
            for (int value : values) {
                // The two variables change places, so that each gets its turn as the focus.
                int next = (other << Byte.SIZE) | value;
                if (!seen.get(next)) {
                    seen.set(next);
                    pending.push(next);
                }
            }
        }
        return functions;
    }

    /** Whether the term has at most three inputs, Z/2 is a model, and there no program on two variables computes it. */
    public static boolean excludes(Term term, Theory theory, Budget budget) {
        TermDag graph = TermDag.of(term);
        return graph.variables().size() <= INPUTS.size()
                && graph.operations().isEmpty()
                && theory.models().stream()
                        .filter(model -> model.elements()
                                .filter(elements -> elements.size().equals(BigInteger.TWO))
                                .isPresent())
                        .anyMatch(model -> !reachable().get(table(graph, model, budget)));
    }

    private static <E> int table(TermDag graph, Meadow<E> bits, Budget budget) {
        int table = 0;
        for (int row = 0; row < Byte.SIZE; row++) {
            Map<String, E> point = new HashMap<>();
            for (String name : graph.variables()) {
                point.put(name, (row >> point.size()) % 2 == 0 ? bits.zero() : bits.one());
            }
            table |= bits.isZero(
                            new Evaluator<>(bits, budget).values(graph, point).get(0))
                    ? 0
                    : 1 << row;
        }
        return table;
    }
}
