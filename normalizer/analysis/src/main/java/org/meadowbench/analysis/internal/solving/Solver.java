package org.meadowbench.analysis.internal.solving;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.analysis.internal.symbolic.TermBuilder;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;

/**
 * Decides whether a condition can be met, within a given amount of work. It tries sample points and the last few
 * conjuncts alone, then the theory on the whole, then the theory path by path. Answers are remembered, and a point
 * that the theory finds joins the samples.
 */
public final class Solver {
    private static final int SAMPLES = 48;
    private static final int MOST_FOUND_POINTS = 32;
    private static final int SMALL_GRAPH = 16;
    private static final int LARGE_GRAPH = 200;
    private static final int LOCAL_REACH = 6;

    private final Theory theory;
    private final TermBuilder terms;
    private final Matching matching;
    private final List<SamplePoint<?>> points = new ArrayList<>();
    private final Map<Condition, Feasibility> answers = new HashMap<>();
    private final Map<List<Condition>, Feasibility> plainAnswers = new HashMap<>();

    public Solver(Theory theory, List<Meadow<?>> models, List<String> variables, TermBuilder terms) {
        this.theory = theory;
        this.terms = terms;
        this.matching = new Matching(terms, this::isRefuted);
        List<Points<?>> sources = new ArrayList<>();
        models.forEach(model -> sources.add(new Points<>(model, variables)));
        int count = Math.min(SAMPLES, Math.max(sources.size(), 1_000_000 / (variables.size() + 1)));
        for (int index = 0; index < count && !sources.isEmpty(); index++) {
            points.add(new SamplePoint<>(sources.get(index % sources.size()).sample(index / sources.size())));
        }
    }

    /** Empty where the work did not suffice; {@code Unknown} where more work would not help. */
    public Optional<Feasibility> decide(Condition condition, long work, Budget budget) {
        if (condition.isFalse()) {
            return Optional.of(new Feasibility.Infeasible());
        }
        if (work <= 0 || answers.containsKey(condition)) {
            return Optional.ofNullable(answers.get(condition));
        }
        int size = Conjuncts.sizeUpTo(LARGE_GRAPH, condition.term());
        budget.spend(2L * size);
        Supplier<Optional<Feasibility>> sampled = () -> attempt(work, budget, part -> sample(List.of(condition), part));
        Supplier<Optional<Feasibility>> local =
                () -> size > SMALL_GRAPH ? refuteLocally(condition, work, budget) : Optional.empty();
        Optional<Feasibility> answer = (size < LARGE_GRAPH
                        ? sampled.get().or(local)
                        : local.get().or(sampled))
                .or(() -> ask(condition, work, budget));
        answer.ifPresent(found -> answers.put(condition, found));
        return answer;
    }

    private Optional<Feasibility> refuteLocally(Condition condition, long work, Budget budget) {

        for (int reach = 2; reach <= LOCAL_REACH; reach += 2) {
            List<Condition> local = Conjuncts.weakened(Conjuncts.last(reach, condition, terms, budget), reach, terms);
            Optional<Feasibility> found = budget.attempt(work / 2, part -> split(local, false, part));
            if (found.isEmpty() || found.get() instanceof Feasibility.Infeasible) {
                return found;
            }
        }
        return Optional.empty();
    }

    private Optional<Feasibility> ask(Condition condition, long work, Budget budget) {
        List<Condition> all = Conjuncts.last(Integer.MAX_VALUE, condition, terms, budget);
        if (all.contains(Condition.FALSE)) {
            return Optional.of(new Feasibility.Infeasible());
        }
        TermDag graph = Conjuncts.graph(all);
        budget.spend(8L * graph.size());
        boolean selects =
                IntStream.range(0, graph.size()).anyMatch(i -> graph.node(i).kind() == Term.Kind.SELECT);
        if (!selects) {
            return budget.attempt(work, part -> plain(all, true, part));
        }
        Optional<Feasibility> whole =
                theory.hasOnlyFields() ? budget.attempt(work, part -> plain(all, true, part)) : Optional.empty();
        return whole.filter(found -> !(found instanceof Feasibility.Unknown))
                .or(() -> budget.attempt(work, part -> split(all, true, part)));
    }

    /** The same condition, with the subterms that some work proves equal made one. */
    public Condition shorten(Condition condition, long work, Budget budget) {
        TermDag graph = TermDag.of(condition.term());
        Condition zero = terms.isZero(budget.attempt(work, part -> matching.merge(graph, points, part))
                .orElse(condition.term()));
        return condition.zero() ? zero : zero.negate();
    }

    private boolean isRefuted(Condition local, Budget budget) {
        List<Condition> goal = List.of(local);
        return (theory.hasOnlyFields() ? plain(goal, false, budget) : split(goal, false, budget))
                instanceof Feasibility.Infeasible;
    }

    private Feasibility split(List<Condition> goal, boolean onInputs, Budget budget) {
        return new CaseSplitter(terms, (path, part) -> sample(path, part).orElseGet(() -> plain(path, onInputs, part)))
                .decide(goal, budget);
    }

    private Feasibility plain(List<Condition> conditions, boolean onInputs, Budget budget) {
        Feasibility answer = plainAnswers.get(conditions);
        if (answer == null) {
            answer = theory.feasibility(
                    conditions.stream().map(Condition::relation).toList(), budget);
            plainAnswers.put(conditions, answer);
            if (onInputs && answer instanceof Feasibility.Feasible feasible) {
                remember(feasible.witness());
            }
        }
        return answer;
    }

    private Optional<Feasibility> sample(List<Condition> conditions, Budget budget) {
        for (int index = 0; index < points.size(); index++) {
            SamplePoint<?> point = points.get(index);
            budget.spend(conditions.size());
            if (conditions.stream().allMatch(condition -> point.meets(condition, budget))) {
                // The next condition is likely to extend this one.
                points.add(0, points.remove(index));
                return Optional.of(new Feasibility.Feasible(point.witness()));
            }
        }
        return Optional.empty();
    }

    private void remember(Witness<?> witness) {
        points.add(0, new SamplePoint<>(witness));
        if (points.size() > SAMPLES + MOST_FOUND_POINTS) {
            points.remove(points.size() - 1);
        }
    }

    private static Optional<Feasibility> attempt(
            long work, Budget budget, Function<Budget, Optional<Feasibility>> job) {
        return budget.attempt(work, job).flatMap(Function.identity());
    }
}
