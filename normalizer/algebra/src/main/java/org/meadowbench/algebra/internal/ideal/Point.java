package org.meadowbench.algebra.internal.ideal;

import java.math.BigInteger;
import java.util.Map;
import org.meadowbench.algebra.internal.poly.Polynomial;

/**
 * A point with coordinates in a simple extension of the prime field, whose generator is the variable 0.
 *
 * @param minimal the generator's minimal polynomial
 */
public record Point(Polynomial minimal, Map<Integer, Coordinate> coordinates) {
    /** A polynomial in the generator, over an integer. */
    public record Coordinate(Polynomial numerator, BigInteger denominator) {}

    public Point {
        coordinates = Map.copyOf(coordinates);
    }

    public int degree() {
        return minimal.degree();
    }
}
