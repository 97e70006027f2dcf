package org.meadowbench.strategies.internal.shortest;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;
import org.meadowbench.pga.machine.straight.Step;
import org.meadowbench.pga.machine.straight.StraightLine;
import org.meadowbench.strategies.internal.Attempts;
import org.meadowbench.strategies.internal.Signature;

/**
 * Tries all programs of 0, 1, 2, ... steps. Fingerprints at exact points of models exclude nearly all; the theory proves
 * one that is left, or gives a point that excludes it too. Each further step costs about twenty times as much.
 */
public final class Exhaustion {
    private static final int POINTS_A_MODEL = 12;
    private static final int MOST_STEPS = 14;
    private static final long WORK_A_PROOF = 20_000_000;

    /** The shortest program that was found, if any, and whether all shorter ones were excluded. */
    public record Outcome(Optional<StraightLine> program, boolean complete) {}

    private final Term term;
    private final TermDag graph;
    private final Theory theory;
    private final Budget budget;
    private final Random random = new Random(0);
    private final List<Fingerprint<?>> fingerprints = new ArrayList<>();
    private List<Step> found = List.of();
    private boolean undecided;

    private Exhaustion(Term term, Theory theory, Budget budget) {
        this.term = term;
        this.graph = TermDag.of(term);
        this.theory = theory;
        this.budget = budget;
    }

    /** Looks for a program of fewer than {@code length} instructions on at most so many variables, within so much work. */
    public static Outcome search(Term term, Theory theory, int registers, int length, long work, Budget budget) {
        return Attempts.within(work, budget, part -> new Exhaustion(term, theory, part).deepen(registers, length))
                .orElse(new Outcome(Optional.empty(), false));
    }

    private Outcome deepen(int registers, int length) {
        if (!Signature.covers(theory, graph) || theory.models().isEmpty()) {
            return new Outcome(Optional.empty(), false);
        }
        theory.models().forEach(this::sample);
        if (length > 1 && accepts(List.of())) {
            return new Outcome(Optional.of(StraightLine.zero()), true);
        }
        boolean complete = !undecided;
        Enumeration.Alphabet alphabet = alphabet();
        Fingerprint<?> first = generic(Collections.max(theory.models(), Comparator.comparing(Exhaustion::size)));
        long lastWork = 0;
        for (int steps = 1; steps + 2 < length; steps++) {
            long before = budget.remainingWork();
            if (steps > MOST_STEPS || lastWork > before / 4) {
                return new Outcome(Optional.empty(), false);
            }
            // The walk without a limit on variables is much the quicker, and nearly always settles the length.
            if (walk(first, alphabet, steps, steps)
                    && (program().registers() <= registers || walk(first, alphabet, steps, registers))) {
                return new Outcome(Optional.of(program()), complete);
            }
            complete = !undecided;
            lastWork = before - budget.remainingWork();
        }
        return new Outcome(Optional.empty(), complete);
    }

    private <E> boolean walk(Fingerprint<E> first, Enumeration.Alphabet alphabet, int steps, int registers) {
        return alphabet.required() <= steps
                && new Enumeration<>(first, alphabet, steps, registers, this::accepts, budget).run(alphabet);
    }

    private boolean accepts(List<Step> steps) {
        for (int i = 0; i < fingerprints.size(); i++) {
            budget.spend(4L + 2L * steps.size());
            if (!fingerprints.get(i).admits(steps)) {
                // The next program is much like this one, and likely fails at the same point.
                Collections.swap(fingerprints, i, i / 2);
                return false;
            }
        }
        found = steps;
        List<Relation> differ = List.of(new Relation(program().term(), Comparison.NOT_EQUAL, term));
        Feasibility answer = Attempts.within(WORK_A_PROOF, budget, part -> theory.feasibility(differ, part))
                .orElse(new Feasibility.Unknown("out of work"));
        if (answer instanceof Feasibility.Feasible feasible) {
            fingerprints.add(new Fingerprint<>(feasible.witness(), graph, budget));
        }
        undecided |= answer instanceof Feasibility.Unknown;
        return answer instanceof Feasibility.Infeasible;
    }

    private StraightLine program() {
        return found.isEmpty()
                ? StraightLine.zero()
                : StraightLine.of(found, found.get(found.size() - 1).focus());
    }

    private Enumeration.Alphabet alphabet() {
        Map<Boolean, List<String>> inputs = graph.variables().stream()
                .collect(Collectors.partitioningBy(
                        input -> fingerprints.stream().anyMatch(point -> point.dependsOn(input, graph, budget))));
        List<String> required = inputs.getOrDefault(true, List.of());
        List<String> all = Stream.concat(required.stream(), inputs.getOrDefault(false, List.of()).stream())
                .toList();
        return new Enumeration.Alphabet(all, required.size(), theory.isOrdered());
    }

    private <E> void sample(Meadow<E> model) {
        for (int i = 0; i < POINTS_A_MODEL; i++) {
            fingerprints.add(fingerprint(model, () -> model.sample(random)));
        }
    }

    // Integers that are far enough apart to tell short programs apart, and small enough to stay in machine words.
    private <E> Fingerprint<E> generic(Meadow<E> model) {
        return fingerprint(
                model,
                () -> model.elements()
                        .map(all -> all.get(
                                BigInteger.valueOf(random.nextInt(1 << 30)).mod(all.size())))
                        .orElseGet(() -> model.numeral(BigInteger.valueOf(5 + random.nextInt(40)))));
    }

    private <E> Fingerprint<E> fingerprint(Meadow<E> model, Supplier<E> values) {
        Map<String, E> point = new LinkedHashMap<>();
        graph.variables().forEach(name -> point.put(name, values.get()));
        return new Fingerprint<>(new Witness<>(model, point), graph, budget);
    }

    // A finite field of this size tells programs apart as well as an infinite one, and is quicker.
    private static BigInteger size(Meadow<?> model) {
        return model.elements().map(Elements::size).orElse(BigInteger.valueOf(10_000));
    }
}
