package org.meadowbench.plugins.trig;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.meadowbench.meadow.rational.Rational;

/** A real cyclotomic number as people write it: a rational combination of {@code sin(r*pi)} for r up to a half. */
final class Sines {
    static final Rational RIGHT_ANGLE = Rational.of(1, 2);

    private Sines() {}

    /** The coefficient for each r; that for {@link #RIGHT_ANGLE} is the rational part. */
    static NavigableMap<Rational, Rational> of(Cyclotomic real) {
        NavigableMap<Rational, Rational> sines = new TreeMap<>();
        shortened(real).forEach((turn, coefficient) -> {
            Rational folded = Collections.min(List.of(turn, Rational.ONE.subtract(turn)));
            Rational angle = RIGHT_ANGLE.subtract(folded.add(folded));
            Rational sign = Rational.of(angle.signum());
            if (angle.multiply(sign).equals(Rational.of(1, 6))) {
                Cyclotomic.put(sines, RIGHT_ANGLE, coefficient.multiply(sign).divide(Rational.of(2)));
            } else {
                Cyclotomic.put(sines, angle.multiply(sign), coefficient.multiply(sign));
            }
        });
        return sines;
    }

    // The basis writes some roots as p - 1 others; this undoes that wherever it saves terms.
    private static Map<Rational, Rational> shortened(Cyclotomic number) {
        Map<Rational, Rational> terms = new TreeMap<>(number.terms());
        for (Rational turn : number.terms().keySet()) {
            for (long prime : Cyclotomic.primes(turn.denominator())) {
                Rational coefficient = terms.get(turn);
                if (coefficient == null || prime > 2L * terms.size()) {
                    continue;
                }
                List<Rational> polygon = LongStream.range(0, prime)
                        .mapToObj(step -> Cyclotomic.withinOneTurn(turn.add(Rational.of(step, prime))))
                        .toList();
                long alike = polygon.stream()
                        .filter(corner -> Objects.equals(terms.get(corner), coefficient))
                        .count();
                if (alike
                        > polygon.stream()
                                .filter(corner -> !terms.containsKey(corner))
                                .count()) {
                    polygon.forEach(corner -> Cyclotomic.put(terms, corner, coefficient.negate()));
                }
            }
        }
        return terms;
    }
}
