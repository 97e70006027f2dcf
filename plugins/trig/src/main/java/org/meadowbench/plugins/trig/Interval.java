package org.meadowbench.plugins.trig;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import org.meadowbench.meadow.rational.Rational;

/** A closed interval that holds a real number. Every operation rounds outwards, to so many significant digits. */
record Interval(BigDecimal low, BigDecimal high, int digits) {
    static Interval of(Rational value, int digits) {
        BigDecimal numerator = new BigDecimal(value.numerator());
        BigDecimal denominator = new BigDecimal(value.denominator());
        return new Interval(numerator, numerator, digits).divide(new Interval(denominator, denominator, digits));
    }

    /** The sign of every number in here; zero where they have none in common. */
    int sign() {
        return low.signum() == high.signum() ? low.signum() : 0;
    }

    BigDecimal magnitude() {
        return low.abs().max(high.abs());
    }

    Interval negate() {
        return new Interval(high.negate(), low.negate(), digits);
    }

    Interval add(Interval other) {
        return new Interval(low.add(other.low, down()), high.add(other.high, up()), digits);
    }

    Interval widen(BigDecimal radius) {
        return add(new Interval(radius.negate(), radius, digits));
    }

    Interval multiply(Interval other) {
        List<BigDecimal> corners = List.of(
                low.multiply(other.low), low.multiply(other.high), high.multiply(other.low), high.multiply(other.high));
        return new Interval(
                Collections.min(corners).round(down()), Collections.max(corners).round(up()), digits);
    }

    /** The other does not hold zero. */
    Interval divide(Interval other) {
        return multiply(new Interval(
                BigDecimal.ONE.divide(other.high, down()), BigDecimal.ONE.divide(other.low, up()), digits));
    }

    /** The exponent is positive. */
    Interval power(int exponent) {
        if (exponent == 1) {
            return this;
        }
        Interval root = power(exponent / 2);
        return exponent % 2 == 0 ? root.multiply(root) : root.multiply(root).multiply(this);
    }

    private MathContext down() {
        return new MathContext(digits, RoundingMode.FLOOR);
    }

    private MathContext up() {
        return new MathContext(digits, RoundingMode.CEILING);
    }
}
