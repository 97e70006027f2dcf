package org.meadowbench.pga.threads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limits;
import org.meadowbench.pga.syntax.Congruence;
import org.meadowbench.pga.syntax.Instruction;
import org.meadowbench.pga.syntax.Pga;
import org.meadowbench.pga.syntax.Sequence;

/** Holds the graph algorithms against the thirteen equations, applied literally. */
class ThreadPropertiesTest {
    private static final int DEPTH = 7;

    private final Budget budget = Budget.start(Limits.defaults());

    @Provide
    Arbitrary<Sequence> sequences() {
        Arbitrary<String> instruction = Arbitraries.of("a a +a +a -a b +b -b ! #0 #1 #2 #2 #3 #4 #7".split(" "));
        return Combinators.combine(
                        instruction.list().ofMinSize(1).ofMaxSize(9),
                        Arbitraries.integers().between(0, 9))
                .as((list, cut) -> {
                    List<Instruction> all =
                            list.stream().map(text -> Pga.parse(text).get(0)).toList();
                    int prefix = Math.min(cut, all.size());
                    return Sequence.of(all.subList(0, prefix), all.subList(prefix, all.size()));
                });
    }

    @Property(seed = "1", tries = 2000)
    void extractionAndProjectionFollowTheEquations(@ForAll("sequences") Sequence sequence) {
        ThreadGraph thread = ThreadGraph.of(sequence);
        assertThat(tree(thread, ThreadGraph.START, DEPTH)).isEqualTo(tree(sequence, 0, DEPTH));
        assertThat(tree(thread.project(4, budget), ThreadGraph.START, DEPTH)).isEqualTo(tree(sequence, 0, 4));
    }

    @Property(seed = "2", tries = 2000)
    void theMinimalThreadHasOneStateForEachBehaviour(@ForAll("sequences") Sequence sequence) {
        ThreadGraph thread = ThreadGraph.of(sequence);
        ThreadGraph minimal = thread.minimal(budget);
        assertThat(tree(minimal, ThreadGraph.START, DEPTH)).isEqualTo(tree(sequence, 0, DEPTH));
        assertThat(minimal.size()).isEqualTo(behaviours(thread));
    }

    @Property(seed = "3", tries = 2000)
    void layoutAndCanonicalFormsKeepTheThread(@ForAll("sequences") Sequence sequence) {
        ThreadGraph thread = ThreadGraph.of(sequence);
        for (Sequence other : List.of(
                thread.toSequence(),
                Congruence.STRUCTURAL.canonical(sequence, budget),
                Congruence.STRUCTURAL.minimal(sequence, budget),
                Congruence.SINGLE_PASS.minimal(sequence, budget))) {
            assertThat(tree(other, 0, DEPTH)).isEqualTo(tree(sequence, 0, DEPTH));
            assertThat(thread.difference(ThreadGraph.of(other), budget)).isEmpty();
        }
    }

    @Property(seed = "4", tries = 4000)
    void aDifferenceReplays(@ForAll("sequences") Sequence first, @ForAll("sequences") Sequence second) {
        ThreadGraph left = ThreadGraph.of(first).minimal(budget);
        ThreadGraph right = ThreadGraph.of(second).minimal(budget);
        Optional<Difference> difference = ThreadGraph.of(first).difference(ThreadGraph.of(second), budget);
        assertThat(difference.isEmpty()).isEqualTo(left.equations(budget).equals(right.equations(budget)));
        difference.ifPresent(found -> assertThat(after(left, found)).isNotEqualTo(after(right, found)));
    }

    @Test
    void largerThreadsAreMinimisedAsByMooresMethod() {
        Random random = new Random(5);
        for (int round = 0; round < 200; round++) {
            ThreadBuilder builder = new ThreadBuilder();
            int[] states = IntStream.generate(builder::newState).limit(120).toArray();
            int reach = 1 + random.nextInt(4);
            for (int i = 0; i < states.length; i++) {
                int next = states[(i + 1) % states.length];
                int other = states[(i + 1 + random.nextInt(reach) / 2) % states.length];
                builder.define(states[i], random.nextInt(30) == 0 ? "b" : "a", next, other);
            }
            ThreadGraph thread = builder.build(states[0]);
            assertThat(thread.minimal(budget).size()).isEqualTo(behaviours(thread));
        }
    }

    private static String after(ThreadGraph thread, Difference difference) {
        int state = ThreadGraph.START;
        for (Difference.Exchange exchange : difference.trace()) {
            assertThat(thread.action(state)).isEqualTo(exchange.action());
            state = thread.next(state, exchange.reply());
        }
        return tree(thread, state, 1);
    }

    private static long behaviours(ThreadGraph thread) {
        int[] classes =
                IntStream.range(0, thread.size()).map(thread::actionIndex).toArray();
        for (int round = 0; round < thread.size(); round++) {
            int[] old = classes;
            Map<List<Integer>, Integer> numbers = new HashMap<>();
            classes = IntStream.range(0, old.length)
                    .mapToObj(state -> List.of(old[state], old[thread.onTrue(state)], old[thread.onFalse(state)]))
                    .mapToInt(signature -> numbers.computeIfAbsent(signature, unused -> numbers.size()))
                    .toArray();
        }
        return Arrays.stream(classes).distinct().count();
    }

    private static String tree(ThreadGraph thread, int state, int depth) {
        if (depth == 0 || thread.kind(state) != ThreadGraph.Kind.ACTION) {
            return depth > 0 && thread.kind(state) == ThreadGraph.Kind.STOP ? "S" : "D";
        }
        return "(" + tree(thread, thread.onTrue(state), depth - 1) + thread.action(state)
                + tree(thread, thread.onFalse(state), depth - 1) + ")";
    }

    /** The approximation of the thread that starts so far into the unfolded sequence. */
    private static String tree(Sequence sequence, int start, int depth) {
        int index = start;
        for (int jumps = 0; depth > 0 && jumps <= sequence.length(); jumps++) {
            if (sequence.isFinite() && index >= sequence.length()) {
                break;
            }
            int intoPeriod = index - sequence.prefixLength();
            Instruction instruction = sequence.get(
                    intoPeriod < 0 ? index : sequence.prefixLength() + intoPeriod % sequence.periodLength());
            Instruction.Kind kind = instruction.kind();
            if (kind == Instruction.Kind.TERMINATION) {
                return "S";
            }
            if (kind != Instruction.Kind.JUMP) {
                return "(" + tree(sequence, index + (kind == Instruction.Kind.NEGATIVE_TEST ? 2 : 1), depth - 1)
                        + instruction.action()
                        + tree(sequence, index + (kind == Instruction.Kind.POSITIVE_TEST ? 2 : 1), depth - 1) + ")";
            }
            index += instruction.counter().intValue();
        }
        return "D";
    }
}
