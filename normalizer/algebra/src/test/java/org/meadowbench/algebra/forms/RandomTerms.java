package org.meadowbench.algebra.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.theory.Witness;

/** Seeded terms in x, y and z, and the points of small meadows at which to compare them. */
final class RandomTerms {
    private static final List<String> NAMES = List.of("x", "y", "z");

    private RandomTerms() {}

    static Term next(SplittableRandom random, int depth, boolean signed) {
        if (depth == 0) {
            return random.nextInt(4) == 0
                    ? Term.numeral(random.nextInt(5))
                    : Term.variable(NAMES.get(random.nextInt(3)));
        }
        Supplier<Term> part = () -> next(random, random.nextInt(depth / 2, depth), signed);
        return switch (random.nextInt(signed ? 9 : 8)) {
            case 0, 1 -> part.get().plus(part.get());
            case 2 -> part.get().minus(part.get());
            case 3 -> part.get().times(part.get());
            case 4, 5 -> part.get().over(part.get());
            case 6 -> part.get().power(BigInteger.valueOf(random.nextInt(-2, 3)));
            case 7 -> Term.select(part.get(), part.get(), part.get());
            default -> part.get().sign();
        };
    }

    /** Every point with values among these. */
    static <E> List<Witness<E>> points(Meadow<E> meadow, String... values) {
        List<E> elements = Arrays.stream(values).map(meadow::parse).toList();
        List<Witness<E>> points = new ArrayList<>();
        for (E x : elements) {
            for (E y : elements) {
                elements.forEach(z -> points.add(new Witness<>(meadow, Map.of("x", x, "y", y, "z", z))));
            }
        }
        return points;
    }
}
