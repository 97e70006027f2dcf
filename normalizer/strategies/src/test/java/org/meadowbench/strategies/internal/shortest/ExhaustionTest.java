package org.meadowbench.strategies.internal.shortest;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.strategies.Models;
import org.meadowbench.strategies.RandomTerms;

class ExhaustionTest {
    private static final int STEPS = 5;

    private static Exhaustion.Outcome search(Term term, Goal goal, int registers, int length) {
        return Exhaustion.search(term, goal.theory(), registers, length, 200_000_000, Models.budget());
    }

    // Breadth first through every state of the machine in Z/3, with nothing pruned; a function is its three values.
    private static Map<List<Integer>, List<Step>> shortestInZ3(int registers) {
        Map<List<Integer>, List<Step>> shortest = new LinkedHashMap<>();
        Set<List<List<Integer>>> seen = new HashSet<>();
        Map<List<List<Integer>>, List<Step>> level =
                Map.of(Collections.nCopies(registers, List.of(0, 0, 0)), List.of());
        for (int depth = 0; depth < STEPS + 2; depth++) {
            Map<List<List<Integer>>, List<Step>> next = new LinkedHashMap<>();
            level.forEach((state, steps) -> all(registers).forEach(step -> {
                List<List<Integer>> after = new ArrayList<>(state);
                after.set(
                        step.focus(),
                        IntStream.range(0, 3)
                                .mapToObj(x -> value(step, state, x))
                                .toList());
                if (seen.add(after)) {
                    next.put(
                            after,
                            Stream.concat(steps.stream(), Stream.of(step)).toList());
                    shortest.putIfAbsent(after.get(step.focus()), next.get(after));
                }
            }));
            level = next;
        }
        shortest.remove(List.of(0, 0, 0));
        return shortest;
    }

    private static int value(Step step, List<List<Integer>> state, int x) {
        int focus = state.get(step.focus()).get(x);
        return switch (step.kind()) {
            case LOAD -> x;
            case ZERO -> 0;
            case ONE -> 1;
            case NEGATE -> 2 * focus % 3;
            case ADD -> (focus + state.get(step.argument()).get(x)) % 3;
            case MULTIPLY -> focus * state.get(step.argument()).get(x) % 3;
            default -> focus;
        };
    }

    private static List<Step> all(int registers) {
        List<Step> steps = new ArrayList<>();
        for (int focus = 0; focus < registers; focus++) {
            steps.addAll(List.of(Step.load(focus, "x0"), Step.zero(focus), Step.one(focus), Step.negate(focus)));
            for (int argument = 0; argument < registers; argument++) {
                steps.addAll(List.of(Step.add(focus, argument), Step.multiply(focus, argument)));
            }
        }
        return steps;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void agreesWithASearchThatPrunesNothing(int registers) {
        Goal goal = Models.over("Z/3");
        assertThat(shortestInZ3(registers).values()).isNotEmpty().allSatisfy(steps -> {
            StraightLine known =
                    StraightLine.of(steps, steps.get(steps.size() - 1).focus());
            Exhaustion.Outcome outcome = search(known.term(), goal, registers, known.length() + 1);
            assertThat(outcome.complete()).isTrue();
            assertThat(outcome.program().orElseThrow().length()).isEqualTo(known.length());
        });
    }

    @Property(seed = "1", tries = 80)
    void findsAProgramNoLongerThanARandomOne(@ForAll long seed, @ForAll boolean signed) {
        Goal goal = Models.over(signed ? "ordered" : "fields");
        StraightLine known = RandomTerms.program(seed, 3, STEPS, signed);
        StraightLine found =
                search(known.term(), goal, 3, known.length() + 1).program().orElseThrow();
        assertThat(found.registers()).isLessThanOrEqualTo(3);
        Models.assertComputes(found, known.term(), goal);
    }

    @Test
    void aSearchThatRunsOutOfWorkClaimsNothing() {
        Exhaustion.Outcome outcome = Exhaustion.search(
                Terms.parse("(x0 + x1)/(x0*x1 + 3)"), Models.over("fields").theory(), 5, 14, 10_000, Models.budget());
        assertThat(outcome).isEqualTo(new Exhaustion.Outcome(Optional.empty(), false));
    }
}
