package org.meadowbench.strategies.internal.three;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.strategies.Models;

/** Two variables do not suffice over fields, since they do not in Z/2. */
class TwoVariablesTest {
    private static final Term MAJORITY = Terms.parse("x0*x1 + x1*x2 + x2*x0");

    /** The values at the eight points of Z/2, as bits. */
    private static <E> int table(Term term, Meadow<E> bits) {
        Evaluator<E> evaluator = new Evaluator<>(bits, Models.budget());
        int table = 0;
        for (int row = 0; row < 8; row++) {
            Map<String, E> point = new HashMap<>();
            for (int input = 0; input < 3; input++) {
                point.put("x" + input, (row >> input & 1) == 0 ? bits.zero() : bits.one());
            }
            table |= bits.isZero(evaluator.value(term, point)) ? 0 : 1 << row;
        }
        return table;
    }

    // A second search, with every instruction on either variable and the inputs' tables from the meadow.
    private static BitSet reachable(Meadow<?> bits) {
        int[] loaded = Stream.of("x0", "x1", "x2", "0", "1")
                .mapToInt(text -> table(Terms.parse(text), bits))
                .toArray();
        Set<List<Integer>> states = new HashSet<>(Set.of(List.of(0, 0)));
        Deque<List<Integer>> pending = new ArrayDeque<>(states);
        BitSet functions = new BitSet();
        while (!pending.isEmpty()) {
            List<Integer> state = pending.pop();
            for (int focus = 0; focus < 2; focus++) {
                int value = state.get(focus);
                functions.set(value);
                IntStream computed = state.stream().flatMapToInt(other -> IntStream.of(value ^ other, value & other));
                for (int next : IntStream.concat(IntStream.of(loaded), computed).toArray()) {
                    List<Integer> after = focus == 0 ? List.of(next, state.get(1)) : List.of(state.get(0), next);
                    if (states.add(after)) {
                        pending.push(after);
                    }
                }
            }
        }
        return functions;
    }

    @Test
    void anExhaustiveSearchReaches240FunctionsButNotTheMajority() {
        Meadow<?> bits = Meadows.named("Z/2", Models.context());
        BitSet functions = reachable(bits);
        assertThat(functions.cardinality()).isEqualTo(240);
        assertThat(functions.get(table(MAJORITY, bits))).isFalse();
        assertThat(TwoVariables.reachable()).isEqualTo(functions);
    }

    @Test
    void theSearchExcludesOnlyWhereZ2IsAModel() {
        assertThat(TwoVariables.excludes(MAJORITY, Models.over("fields").theory(), Models.budget()))
                .isTrue();
        assertThat(TwoVariables.excludes(MAJORITY, Models.over("char0").theory(), Models.budget()))
                .isFalse();
        assertThat(TwoVariables.excludes(
                        Terms.parse("x0*x1 + x2"), Models.over("fields").theory(), Models.budget()))
                .isFalse();
    }
}
