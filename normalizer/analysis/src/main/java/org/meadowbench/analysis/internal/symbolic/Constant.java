package org.meadowbench.analysis.internal.symbolic;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.meadowbench.meadow.term.Term;

/** A fraction in lowest terms with a positive denominator. */
record Constant(BigInteger numerator, BigInteger denominator) {
    private static final int SMALL_BITS = 64;
    private static final int FOLDED_BITS = 256;

    static Constant of(BigInteger numerator, BigInteger denominator) {
        if (denominator.equals(BigInteger.ONE)) {
            return new Constant(numerator, denominator);
        }
        BigInteger common = numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
        return new Constant(numerator.divide(common), denominator.divide(common));
    }

    /** The value of a term of the shape n, 1/m or n/m; null for any other. */
    static @Nullable Constant read(Term term) {
        if (term.kind() == Term.Kind.NUMERAL) {
            return new Constant(term.number(), BigInteger.ONE);
        }
        boolean product = term.kind() == Term.Kind.MULTIPLY && term.operand(0).kind() == Term.Kind.NUMERAL;
        Term divisor = product ? term.operand(1) : term;
        if (divisor.kind() != Term.Kind.INVERSE || divisor.operand(0).kind() != Term.Kind.NUMERAL) {
            return null;
        }
        return new Constant(
                product ? term.operand(0).number() : BigInteger.ONE,
                divisor.operand(0).number());
    }

    Constant plus(Constant other) {
        return denominator.equals(other.denominator)
                ? of(numerator.add(other.numerator), denominator)
                : of(
                        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
                        denominator.multiply(other.denominator));
    }

    Constant times(Constant other) {
        return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
    }

    /** False where the result could double in size: repeated squaring is shorter code than its numeral. */
    boolean foldsWith(Constant other) {
        return Math.min(bits(), other.bits()) <= SMALL_BITS || bits() + other.bits() <= FOLDED_BITS;
    }

    boolean isInteger() {
        return denominator.equals(BigInteger.ONE);
    }

    long bits() {
        return (long) numerator.bitLength() + denominator.bitLength();
    }
}
