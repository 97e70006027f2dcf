package org.meadowbench.algebra.internal.cases;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.theory.Witness;

/** Seeded random points of a case without equations: its free variables get values, and the solved ones follow. */
final class Guesses {
    private static final long WORK_PER_TERM = 100;

    private final Problem problem;
    private final RandomGenerator random = new SplittableRandom(1);

    Guesses(Problem problem) {
        this.problem = problem;
    }

    /** A point that meets the conditions of the problem, with luck. */
    Optional<Witness<?>> next(Facts facts, List<Meadow<?>> meadows, Budget budget) {
        long work = WORK_PER_TERM * (problem.graph().size() + 100L);
        for (Meadow<?> meadow : meadows) {
            Optional<Witness<?>> point = budget.attempt(work, part -> facts.extend(free(facts, meadow), problem, part));
            if (point.isPresent() && problem.given().areEvidentlyMetBy(point.get(), budget)) {
                return point;
            }
        }
        return Optional.empty();
    }

    // Distinct values, since conditions often ask for that.
    private <E> Witness<E> free(Facts facts, Meadow<E> meadow) {
        Map<String, E> values = new HashMap<>();
        List<String> names = new ArrayList<>(problem.variables());
        int number = 0;
        while (!names.isEmpty()) {
            String name = names.remove(random.nextInt(names.size()));
            number += random.nextInt(4) == 0 ? 2 : 1;
            BigInteger index = BigInteger.valueOf(number);
            E value =
                    meadow.elements().map(all -> all.get(index.mod(all.size()))).orElseGet(() -> meadow.numeral(index));
            boolean negative = !facts.signsOfVariable(problem.names().number(Term.variable(name)))
                    .has(1);
            values.put(name, negative ? meadow.negate(value) : value);
        }
        return new Witness<>(meadow, values);
    }
}
