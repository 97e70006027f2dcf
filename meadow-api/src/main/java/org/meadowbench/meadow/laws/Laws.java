package org.meadowbench.meadow.laws;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Claim;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.term.Terms;
import org.meadowbench.meadow.theory.Witness;

/** Checks laws in a meadow: at every point where those are few, and otherwise at seeded samples. */
public final class Laws {
    private static final BigInteger MOST_POINTS = BigInteger.ONE.shiftLeft(18);
    private static final int SAMPLES = 1_000;
    private static final long SEED = 2008;

    private Laws() {}

    /** Every law that applies to the meadow, in the paper's order. */
    public static List<LawCheck> check(Meadow<?> meadow, Budget budget) {
        return Arrays.stream(Axioms.values())
                .filter(axioms -> axioms.applyTo(meadow))
                .flatMap(axioms -> check(meadow, axioms, budget).stream())
                .toList();
    }

    /** The laws of one set, which must apply to the meadow. */
    public static List<LawCheck> check(Meadow<?> meadow, Axioms axioms, Budget budget) {
        return axioms.laws().stream()
                .map(law -> check(meadow, axioms, law, budget))
                .toList();
    }

    private static <E> LawCheck check(Meadow<E> meadow, Axioms axioms, String law, Budget budget) {
        Claim claim = Terms.parseClaim(law);
        List<String> names = claim.variables();
        Optional<Elements<E>> few =
                meadow.elements().filter(all -> all.size().pow(names.size()).compareTo(MOST_POINTS) <= 0);
        boolean exhaustive = few.isPresent() || names.isEmpty();
        Stream<List<E>> points = exhaustive
                ? tuples(names.isEmpty() ? List.<E>of() : listed(few.orElseThrow()), names.size())
                : samples(meadow, names.size());
        Predicate<Map<String, E>> refutes = refutation(meadow, claim, budget);
        long tried = 0;
        for (Iterator<List<E>> next = points.iterator(); next.hasNext(); ) {
            List<E> values = next.next();
            Map<String, E> point = new LinkedHashMap<>();
            IntStream.range(0, names.size()).forEach(i -> point.put(names.get(i), values.get(i)));
            tried++;
            if (refutes.test(point)) {
                return new LawCheck(axioms, law, tried, exhaustive, Optional.of(new Witness<>(meadow, point)));
            }
        }
        return new LawCheck(axioms, law, tried, exhaustive, Optional.empty());
    }

    // Sides are compared and not subtracted, so that a faulty sum is blamed on its own laws alone.
    private static <E> Predicate<Map<String, E>> refutation(Meadow<E> meadow, Claim claim, Budget budget) {
        List<Relation> conditions = claim.refutation();
        TermDag sides = TermDag.of(conditions.stream()
                .flatMap(relation -> Stream.of(relation.left(), relation.right()))
                .toList());
        Evaluator<E> evaluator = new Evaluator<>(meadow, budget);
        return point -> {
            List<E> values = evaluator.values(sides, point);
            return IntStream.range(0, conditions.size())
                    .allMatch(i -> conditions
                            .get(i)
                            .comparison()
                            .accepts(meadow.equal(values.get(2 * i), values.get(2 * i + 1)) ? 0 : 1));
        };
    }

    private static <E> List<E> listed(Elements<E> elements) {
        return IntStream.range(0, elements.size().intValueExact())
                .mapToObj(index -> elements.get(BigInteger.valueOf(index)))
                .toList();
    }

    private static <E> Stream<List<E>> tuples(List<E> values, int length) {
        int count = BigInteger.valueOf(values.size()).pow(length).intValueExact();
        return IntStream.range(0, count).mapToObj(number -> {
            List<E> tuple = new ArrayList<>();
            for (int rest = number; tuple.size() < length; rest /= values.size()) {
                tuple.add(0, values.get(rest % values.size()));
            }
            return tuple;
        });
    }

    // Simple points come first, so that a counterexample is simple too.
    private static <E> Stream<List<E>> samples(Meadow<E> meadow, int length) {
        List<E> simple = Stream.concat(Stream.of(0, 1, -1, 2).map(BigInteger::valueOf), primesOfSize(meadow))
                .map(meadow::numeral)
                .toList();
        RandomGenerator random = new SplittableRandom(SEED);
        Stream<List<E>> drawn = Stream.generate(
                () -> Stream.generate(() -> meadow.sample(random)).limit(length).toList());
        return Stream.concat(tuples(simple, length), drawn.limit(SAMPLES));
    }

    // In a finite meadow these are zero or divide zero, and no sample would hit them.
    private static Stream<BigInteger> primesOfSize(Meadow<?> meadow) {
        return meadow.elements().stream()
                .flatMap(all -> IntStream.range(2, 1 << 16)
                        .mapToObj(BigInteger::valueOf)
                        .filter(divisor -> all.size().mod(divisor).signum() == 0 && divisor.isProbablePrime(32))
                        .limit(4));
    }
}
