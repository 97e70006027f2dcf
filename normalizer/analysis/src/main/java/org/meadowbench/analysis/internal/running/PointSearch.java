package org.meadowbench.analysis.internal.running;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import org.meadowbench.analysis.internal.solving.Meter;
import org.meadowbench.analysis.internal.solving.Points;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;

/**
 * Looks for a point with a property, taking turns between models. Each call goes on where the last one stopped, and
 * gives more work to the first few runs that had not ended, so that no endless run hides a short one.
 */
public final class PointSearch {
    private static final int MOST_RETRIED = 8;
    private static final int MOST_ENUMERATED = 4_096;
    private static final int PRIMES_A_CALL = 2;

    private final List<String> variables;
    private final Probe probe;
    private final Theory theory;
    private final long leastWork;
    private final Deque<Iterator<? extends Witness<?>>> sources = new ArrayDeque<>();
    private final List<Witness<?>> unsettled = new ArrayList<>();
    private final Set<String> models = new HashSet<>();
    private final boolean widens;
    private BigInteger prime = BigInteger.ONE;

    /** The programs have so many states together, and these models have their operations. */
    public PointSearch(Theory theory, List<Meadow<?>> models, List<String> variables, long states, Probe probe) {
        this.theory = theory;
        this.variables = variables;
        this.probe = probe;
        this.leastWork = 8 * states;
        this.widens = theory.onlyModel().isEmpty() && models.equals(theory.models()) && !theory.isOrdered();
        models.forEach(this::add);
    }

    public Optional<Witness<?>> advance(long effort, Budget budget) {
        for (Witness<?> point : List.copyOf(unsettled)) {
            Optional<Boolean> holds = probe.attempt(point, effort / MOST_RETRIED / 2, budget);
            if (holds.orElse(false)) {
                return Optional.of(point);
            }
            holds.ifPresent(settled -> unsettled.remove(point));
        }
        long work = leastWork + 8 * (long) Math.sqrt((double) effort);
        return Meter.run(budget, meter -> {
            while (meter.spent() < effort / 2 && !sources.isEmpty()) {
                Iterator<? extends Witness<?>> source = sources.remove();
                Witness<?> point = source.next();
                if (source.hasNext()) {
                    sources.add(source);
                }
                meter.budget().spend(16L + variables.size());
                Optional<Boolean> holds = probe.attempt(point, work, meter.budget());
                if (holds.orElse(false)) {
                    return Optional.of(point);
                }
                if (holds.isEmpty() && unsettled.size() < MOST_RETRIED) {
                    unsettled.add(point);
                }
            }
            return Optional.empty();
        });
    }

    /** Asks the theory for models of the next few characteristics, with and without an element outside Z/p. */
    public void widen(long work, Budget budget) {
        for (int count = 0; widens && count < PRIMES_A_CALL; count++) {
            prime = prime.nextProbablePrime();
            Relation characteristic = Relation.zero(Term.numeral(prime));
            Term x = Term.variable("x");
            for (List<Relation> wanted : List.of(
                    List.of(characteristic),
                    List.of(characteristic, Relation.nonZero(x.power(prime).minus(x))))) {
                if (budget.attempt(work, part -> theory.feasibility(wanted, part))
                                .orElse(null)
                        instanceof Feasibility.Feasible found) {
                    add(found.witness().meadow());
                }
            }
        }
    }

    private void add(Meadow<?> model) {
        if (models.add(model.name())) {
            Points<?> points = new Points<>(model, variables);
            long count = points.count();
            sources.add(LongStream.range(0, count)
                    .mapToObj(index -> count <= MOST_ENUMERATED ? points.exactly(index) : points.sample(index))
                    .iterator());
        }
    }
}
