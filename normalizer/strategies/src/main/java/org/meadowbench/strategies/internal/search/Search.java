package org.meadowbench.strategies.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.term.Comparison;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.pga.machine.straight.Goal;
import org.meadowbench.strategies.internal.Attempts;
import org.meadowbench.strategies.internal.circuit.Circuit;
import org.meadowbench.strategies.internal.samples.Samples;

/**
 * Makes the cheapest circuit it can of some that compute one term, within a fixed amount of work. The starts compete in
 * rounds, of which each keeps the best few. Samples guide the search, and the theory has to prove its outcome: a
 * counterexample joins the samples, and where a proof is out of reach the search takes only steps that are evident.
 */
public final class Search {
    private static final int MOST_STARTS = 6;
    private static final int MOST_REFUTATIONS = 4;
    private static final int LARGEST_PROVED = 1_000;
    private static final long LEAST_FOR_A_PROOF = 2_000_000;

    private final Goal goal;
    private final Comparator<Candidate> order;
    private final Laws laws;
    private final Samples samples;
    private final Consumer<Candidate> listener;
    private final Budget budget;
    private boolean guessing;

    /** A candidate that is proved, and the ever cheaper ones that the search guessed from it. */
    private final class Trail {
        private final List<Candidate> guesses = new ArrayList<>();
        private Candidate proved;

        Trail(Candidate start) {
            proved = start;
        }

        Candidate last() {
            return guesses.isEmpty() ? proved : guesses.get(guesses.size() - 1);
        }

        void accept() {
            proved = last();
            guesses.clear();
            listener.accept(proved);
        }
    }

    /** The circuit is any that equals the term. The listener hears of each better candidate as soon as it is proved. */
    public Search(Circuit circuit, Goal goal, Consumer<Candidate> listener, Budget budget) {
        this.listener = listener;
        this.guessing = circuit.size() <= LARGEST_PROVED;
        this.goal = goal;
        this.order = Candidate.order(goal.cost());
        this.laws = new Laws(goal.theory().isOrdered());
        this.samples = new Samples(circuit, goal.theory(), budget);
        this.budget = budget;
    }

    /** A candidate that equals the term, as all the starts do, and costs no more than any of them. */
    public Candidate improve(List<Candidate> starts, long work) {
        Annealing annealing = new Annealing(laws, samples, goal.cost());
        List<Trail> trails =
                starts.stream().sorted(order).limit(MOST_STARTS).map(Trail::new).toList();
        trails = round(trails, annealing, work / 4);
        // Finding out early that nothing can be proved leaves most of the work for the evident steps.
        prove(trails.get(0), work / 6);
        if (!guessing) {
            trails.forEach(trail -> trail.guesses.clear());
        }
        trails = round(trails.subList(0, Math.min(2, trails.size())), annealing, work / 4);
        Trail winner = round(trails.subList(0, 1), annealing, work / 2).get(0);
        for (int tries = 0; !prove(winner, work / 3) && tries < MOST_REFUTATIONS; tries++) {
            round(List.of(winner), annealing, work / 8);
        }
        return Stream.concat(trails.stream().map(trail -> trail.proved), starts.stream())
                .min(order)
                .orElseThrow();
    }

    private List<Trail> round(List<Trail> trails, Annealing annealing, long work) {
        for (Trail trail : trails) {
            dropRefuted(trail);
            trail.guesses.addAll(annealing.run(trail.last(), guessing, work / trails.size(), budget));
            if (!guessing) {
                trail.accept();
            }
        }
        return trails.stream().sorted(Comparator.comparing(Trail::last, order)).toList();
    }

    // Whether the trail's end is now proved. If not, what is refuted or beyond proof is dropped.
    private boolean prove(Trail trail, long work) {
        if (trail.guesses.isEmpty()) {
            return true;
        }
        List<Relation> differ = List.of(new Relation(
                trail.last().circuit().term(),
                Comparison.NOT_EQUAL,
                trail.proved.circuit().term()));
        Feasibility answer = Attempts.within(
                        Math.max(work, LEAST_FOR_A_PROOF),
                        budget,
                        part -> goal.theory().feasibility(differ, part))
                .orElse(null);
        if (answer instanceof Feasibility.Infeasible) {
            trail.accept();
            return true;
        }
        if (!(answer instanceof Feasibility.Feasible found
                && samples.learn(found.witness(), budget)
                && dropRefuted(trail))) {
            trail.guesses.clear();
            guessing = false;
        }
        return false;
    }

    private boolean dropRefuted(Trail trail) {
        int before = trail.guesses.size();
        while (!trail.guesses.isEmpty() && !samples.confirm(trail.last().circuit(), budget)) {
            trail.guesses.remove(trail.guesses.size() - 1);
        }
        return trail.guesses.size() < before;
    }
}
