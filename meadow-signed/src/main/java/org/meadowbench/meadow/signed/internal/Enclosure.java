package org.meadowbench.meadow.signed.internal;

import java.util.Collections;
import java.util.List;
import org.meadowbench.meadow.rational.Rational;

/** A closed interval with rational ends that is known to hold a real number. */
record Enclosure(Rational low, Rational high) {
    static Enclosure of(Rational point) {
        return new Enclosure(point, point);
    }

    Enclosure add(Enclosure other) {
        return new Enclosure(low.add(other.low), high.add(other.high));
    }

    Enclosure multiply(Enclosure other) {
        List<Rational> corners = List.of(
                low.multiply(other.low), low.multiply(other.high), high.multiply(other.low), high.multiply(other.high));
        return new Enclosure(Collections.min(corners), Collections.max(corners));
    }

    /** Holds the values of a polynomial on this interval. */
    Enclosure image(List<Rational> polynomial) {
        Enclosure value = of(Rational.ZERO);
        for (int power = polynomial.size() - 1; power >= 0; power--) {
            value = value.multiply(this).add(of(polynomial.get(power)));
        }
        return value;
    }

    boolean meets(Enclosure other) {
        return low.compareTo(other.high) <= 0 && other.low.compareTo(high) <= 0;
    }

    Rational middle() {
        return low.add(high).divide(Rational.of(2));
    }
}
