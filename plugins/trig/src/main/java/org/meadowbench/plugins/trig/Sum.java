package org.meadowbench.plugins.trig;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.meadowbench.meadow.rational.Rational;

/** A polynomial in atoms with real cyclotomic coefficients, none of them zero. */
record Sum(NavigableMap<Powers, Cyclotomic> terms) {
    static final Sum ZERO = new Sum(Collections.emptyNavigableMap());
    static final Sum ONE = of(Rational.ONE);

    /** The remainder's leading term is no multiple of the divisor's. */
    record Division(Sum quotient, Sum remainder) {}

    static Sum of(Rational value) {
        return of(Powers.NONE, Cyclotomic.of(value));
    }

    static Sum of(Powers powers, Cyclotomic coefficient) {
        return coefficient.isZero() ? ZERO : new Sum(new TreeMap<>(Map.of(powers, coefficient)));
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    /** Whether pi is the only atom. As that is transcendental, the value is then zero only if the polynomial is. */
    boolean isExact() {
        return atoms().allMatch(Atom.PI::equals);
    }

    Stream<Atom> atoms() {
        return terms.keySet().stream().flatMap(powers -> powers.exponents().keySet().stream());
    }

    /** The constant that makes the leading coefficient one. */
    Sum normaliser() {
        return of(Powers.NONE, terms.lastEntry().getValue().inverse());
    }

    long bits() {
        return terms.entrySet().stream()
                .mapToLong(term -> term.getKey().bits() + term.getValue().bits())
                .sum();
    }

    Sum add(Sum other) {
        NavigableMap<Powers, Cyclotomic> sum = new TreeMap<>(terms);
        other.terms.forEach((powers, coefficient) -> put(sum, powers, coefficient));
        return new Sum(sum);
    }

    Sum negate() {
        return multiply(of(Rational.of(-1)));
    }

    Sum multiply(Sum other) {
        if (equals(ONE) || other.equals(ONE)) {
            return equals(ONE) ? other : this;
        }
        Growth.require((long) terms.size() * other.terms.size());
        NavigableMap<Powers, Cyclotomic> product = new TreeMap<>();
        terms.forEach((powers, coefficient) -> other.terms.forEach((otherPowers, otherCoefficient) ->
                put(product, powers.multiply(otherPowers), coefficient.multiply(otherCoefficient))));
        return new Sum(product);
    }

    /** Long division by a sum that is not zero. */
    Division divide(Sum divisor) {
        Powers leading = divisor.terms.lastKey();
        Cyclotomic scale = divisor.terms.lastEntry().getValue().inverse();
        Sum negated = divisor.negate();
        NavigableMap<Powers, Cyclotomic> quotient = new TreeMap<>();
        NavigableMap<Powers, Cyclotomic> rest = new TreeMap<>(terms);
        while (!rest.isEmpty() && rest.lastKey().gcd(leading).equals(leading)) {
            Growth.require((long) quotient.size() * divisor.terms.size());
            Sum step = of(
                    rest.lastKey().divide(leading), rest.lastEntry().getValue().multiply(scale));
            quotient.putAll(step.terms);
            step.multiply(negated).terms.forEach((powers, coefficient) -> put(rest, powers, coefficient));
        }
        return new Division(new Sum(quotient), new Sum(rest));
    }

    /** The greatest common divisor in pi alone; with sines, one that is cheap to find. Neither is zero. */
    Sum commonFactor(Sum other) {
        if (terms.size() > 1 && other.terms.size() > 1) {
            if (isExact() && other.isExact()) {
                return euclid(other);
            }
            if (divide(other).remainder.isZero()) {
                return other;
            }
            if (other.divide(this).remainder.isZero()) {
                return this;
            }
        }
        Powers shared = Stream.concat(terms.keySet().stream(), other.terms.keySet().stream())
                .reduce(Powers::gcd)
                .orElseThrow();
        return of(shared, Cyclotomic.ONE);
    }

    private Sum euclid(Sum other) {
        Sum larger = this;
        Sum smaller = other;
        while (!smaller.isZero()) {
            Sum monic = smaller.multiply(smaller.normaliser());
            smaller = larger.divide(monic).remainder;
            larger = monic;
        }
        return larger;
    }

    private static void put(Map<Powers, Cyclotomic> terms, Powers powers, Cyclotomic summand) {
        terms.merge(powers, summand, (old, added) -> {
            Cyclotomic sum = old.add(added);
            return sum.isZero() ? null : sum;
        });
    }

    /** As in {@code 3*pi/4-sin(pi/5)+1}. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        terms.descendingMap()
                .forEach((powers, coefficient) -> Sines.of(coefficient).forEach((angle, multiple) -> {
                    String sine = angle.equals(Sines.RIGHT_ANGLE) ? "" : "sin(" + scaled(angle, "pi") + ")";
                    String summand =
                            scaled(multiple, sine + (sine.isEmpty() || powers.equals(Powers.NONE) ? "" : "*") + powers);
                    text.append(text.isEmpty() || summand.startsWith("-") ? "" : "+")
                            .append(summand);
                }));
        return text.isEmpty() ? "0" : text.toString();
    }

    private static String scaled(Rational multiple, String factors) {
        if (factors.isEmpty()) {
            return multiple.toString();
        }
        BigInteger size = multiple.numerator().abs();
        return (multiple.signum() < 0 ? "-" : "")
                + (size.equals(BigInteger.ONE) ? "" : size + "*")
                + factors
                + (multiple.denominator().equals(BigInteger.ONE) ? "" : "/" + multiple.denominator());
    }
}
