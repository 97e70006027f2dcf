package org.meadowbench.plugins.trig;

import java.util.stream.Stream;
import org.meadowbench.meadow.rational.Rational;

/** An element of {@code trig}: a quotient whose denominator has leading coefficient one and a value other than zero. */
record Real(Sum numerator, Sum denominator) {
    static final Real ZERO = of(Sum.ZERO);
    static final Real ONE = of(Sum.ONE);
    static final Real PI = of(Atom.PI);

    static Real of(Sum sum) {
        return new Real(sum, Sum.ONE);
    }

    static Real of(Rational value) {
        return of(Sum.of(value));
    }

    static Real of(Atom atom) {
        return of(Sum.of(Powers.of(atom), Cyclotomic.ONE));
    }

    Stream<Atom> atoms() {
        return Stream.concat(numerator.atoms(), denominator.atoms());
    }

    Real add(Real other) {
        if (denominator.equals(other.denominator)) {
            return cancelled(numerator.add(other.numerator), denominator);
        }
        return cancelled(
                numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                denominator.multiply(other.denominator));
    }

    Real negate() {
        return new Real(numerator.negate(), denominator);
    }

    Real multiply(Real other) {
        return cancelled(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /** The value must be known not to be zero. */
    Real reciprocal() {
        return normalised(denominator, numerator);
    }

    private static Real cancelled(Sum numerator, Sum denominator) {
        if (numerator.isZero() || denominator.equals(Sum.ONE)) {
            return of(numerator);
        }
        Sum factor = numerator.commonFactor(denominator);
        return normalised(
                numerator.divide(factor).quotient(), denominator.divide(factor).quotient());
    }

    private static Real normalised(Sum numerator, Sum denominator) {
        Sum scale = denominator.normaliser();
        return new Real(numerator.multiply(scale), denominator.multiply(scale));
    }

    @Override
    public String toString() {
        return denominator.equals(Sum.ONE) ? numerator.toString() : operand(numerator) + "/" + operand(denominator);
    }

    private static String operand(Sum sum) {
        String text = sum.toString();
        return text.matches("-?[0-9]+|pi(\\^[0-9]+)?") ? text : "(" + text + ")";
    }
}
