package org.meadowbench.plugins.trig;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.Map;
import org.meadowbench.meadow.rational.Rational;

/** Certified intervals for the values of {@code trig}, at one precision. Safe across threads. */
final class Enclosures {
    private final int digits;
    private final Interval pi;
    private final Interval anySine;

    Enclosures(int digits) {
        this.digits = digits;
        // Machin's formula.
        this.pi = arcCotangent(5).multiply(number(16)).add(arcCotangent(239).multiply(number(-4)));
        this.anySine = new Interval(BigDecimal.ONE.negate(), BigDecimal.ONE, digits);
    }

    Interval of(Sum sum) {
        return of(sum, new HashMap<>());
    }

    private Interval of(Sum sum, Map<Atom, Interval> known) {
        Interval total = number(0);
        for (Map.Entry<Powers, Cyclotomic> term : sum.terms().entrySet()) {
            Interval product = of(term.getValue());
            for (Map.Entry<Atom, Integer> power : term.getKey().exponents().entrySet()) {
                product = product.multiply(of(power.getKey(), known).power(power.getValue()));
            }
            total = total.add(product);
        }
        return total;
    }

    private Interval of(Cyclotomic real) {
        Interval total = number(0);
        for (Map.Entry<Rational, Rational> term : Sines.of(real).entrySet()) {
            Interval sine = term.getKey().equals(Sines.RIGHT_ANGLE)
                    ? number(1)
                    : sine(pi.multiply(Interval.of(term.getKey(), digits)));
            total = total.add(sine.multiply(Interval.of(term.getValue(), digits)));
        }
        return total;
    }

    private Interval of(Atom atom, Map<Atom, Interval> known) {
        Interval value = known.get(atom);
        if (value == null) {
            value = atom.angle().map(angle -> sine(angle, known)).orElse(pi);
            known.put(atom, value);
        }
        return value;
    }

    private Interval sine(Real angle, Map<Atom, Interval> known) {
        Interval denominator = of(angle.denominator(), known);
        return denominator.sign() == 0
                ? anySine
                : sine(of(angle.numerator(), known).divide(denominator));
    }

    // Taylor's series, whose remainder is at most the next term.
    private Interval sine(Interval angle) {
        if (angle.magnitude().compareTo(BigDecimal.ONE.scaleByPowerOfTen(digits)) > 0) {
            return anySine;
        }
        Interval turn = pi.add(pi);
        BigDecimal turns = angle.low().abs().compareTo(pi.low()) < 0
                ? BigDecimal.ZERO
                : angle.low().divide(turn.low(), 0, RoundingMode.HALF_EVEN);
        Interval reduced =
                angle.add(turn.multiply(new Interval(turns, turns, digits)).negate());
        if (reduced.magnitude().compareTo(turn.low()) > 0) {
            return anySine;
        }
        Interval factor = reduced.multiply(reduced).negate();
        Interval sum = number(0);
        Interval term = reduced;
        for (long power = 1; !isNegligible(term, reduced); power += 2) {
            sum = sum.add(term);
            term = term.multiply(factor).divide(number((power + 1) * (power + 2)));
        }
        return sum.widen(term.magnitude());
    }

    // An alternating series of shrinking terms, whose remainder is at most the next one.
    private Interval arcCotangent(long number) {
        Interval sum = number(0);
        Interval power = number(1).divide(number(number));
        for (long odd = 1; !isNegligible(power, number(1)); odd += 2) {
            sum = sum.add(power.divide(number(odd)));
            power = power.divide(number(-number * number));
        }
        return sum.widen(power.magnitude());
    }

    private boolean isNegligible(Interval term, Interval scale) {
        Growth.require(digits);
        return term.magnitude().compareTo(scale.magnitude().scaleByPowerOfTen(-digits)) <= 0;
    }

    private Interval number(long value) {
        return new Interval(BigDecimal.valueOf(value), BigDecimal.valueOf(value), digits);
    }
}
