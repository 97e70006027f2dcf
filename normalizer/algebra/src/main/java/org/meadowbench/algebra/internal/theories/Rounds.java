package org.meadowbench.algebra.internal.theories;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.meadowbench.algebra.internal.witness.Conditions;
import org.meadowbench.algebra.internal.witness.Sampler;
import org.meadowbench.common.Budget;
import org.meadowbench.common.FaultException;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Witness;

/** Methods that take turns with growing shares of work, since nobody knows beforehand which of them will answer. */
final class Rounds {
    /** One turn; empty where the work did not suffice. An unknown answer ends the method. */
    interface Method {
        Optional<Feasibility> run(long work, Budget budget);
    }

    private static final long FIRST_WORK = 1_000_000;
    private static final int GROWTH = 4;
    private static final int SAMPLING_SHARE = 16;

    private Rounds() {}

    static Method attempting(Function<Budget, Feasibility> job) {
        return (work, budget) -> budget.attempt(work, job);
    }

    /** The method with a quarter of the work, from the second round on. */
    static Method afterFirst(Method method) {
        return (work, budget) -> work == FIRST_WORK ? Optional.empty() : method.run(work / GROWTH, budget);
    }

    static Optional<Feasibility> sample(List<Sampler<?>> samplers, long work, Budget budget) {
        for (Sampler<?> sampler : samplers) {
            Optional<Witness<?>> witness = sampler.find(work / samplers.size(), budget);
            if (witness.isPresent()) {
                return Optional.of(new Feasibility.Feasible(witness.get()));
            }
        }
        return Optional.empty();
    }

    /** The first definite answer, or else that of the last method. The samplers get a small share of each round. */
    static Feasibility first(List<Method> methods, Supplier<List<Sampler<?>>> samplers, Budget budget) {
        List<Method> running = new ArrayList<>(methods);
        List<Sampler<?>> sampling = null;
        Feasibility last = new Feasibility.Unknown("no method applies");
        for (long work = FIRST_WORK; !running.isEmpty(); work = Math.min(work, Long.MAX_VALUE / 64) * GROWTH) {
            for (Iterator<Method> each = running.iterator(); each.hasNext(); ) {
                Method method = each.next();
                Optional<Feasibility> found = turn(method, work, budget);
                if (found.isPresent() && !(found.get() instanceof Feasibility.Unknown)) {
                    return found.get();
                }
                if (found.isPresent()) {
                    last = method.equals(methods.get(methods.size() - 1)) ? found.get() : last;
                    each.remove();
                }
            }
            sampling = sampling == null ? samplers.get() : sampling;
            Optional<Feasibility> sampled = sample(sampling, work / SAMPLING_SHARE, budget);
            if (sampled.isPresent()) {
                return sampled.get();
            }
        }
        return last;
    }

    // A limit of size ends one method; the end of the time ends all.
    private static Optional<Feasibility> turn(Method method, long work, Budget budget) {
        try {
            return method.run(work, budget);
        } catch (LimitException e) {
            budget.check();
            return Optional.of(new Feasibility.Unknown(String.valueOf(e.getMessage())));
        }
    }

    /** Replays the witness of an answer and simplifies it. */
    static Feasibility checked(Feasibility found, Conditions conditions, Budget budget) {
        if (!(found instanceof Feasibility.Feasible feasible)) {
            return found;
        }
        Witness<?> witness = feasible.witness().on(conditions.variables());
        if (!conditions.areMetBy(witness, budget)) {
            throw new FaultException("the search for a model gave a witness that does not replay: " + witness);
        }
        return new Feasibility.Feasible(Sampler.simplest(witness, conditions, budget));
    }
}
