package org.meadowbench.strategies.internal.forms;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Theory;

/** Folds constants and gathers the constant factors of products. It cancels only integers that the theory can invert. */
public final class Coefficients {
    private static final int MOST_BITS = 512;

    /** {@code above/below*rest}, where below is positive. */
    private record Scaled(BigInteger above, BigInteger below, Term rest) {
        static Scaled of(Term term) {
            return new Scaled(BigInteger.ONE, BigInteger.ONE, term);
        }

        int bits() {
            return above.bitLength() + below.bitLength();
        }

        Term term() {
            Term product =
                    above.abs().equals(BigInteger.ONE) ? rest : Coefficients.product(Term.numeral(above.abs()), rest);
            Term quotient = below.equals(BigInteger.ONE)
                    ? product
                    : Coefficients.product(product, Term.numeral(below).inverse());
            return above.signum() < 0 ? quotient.negate() : quotient;
        }
    }

    private final Theory theory;

    private Coefficients(Theory theory) {
        this.theory = theory;
    }

    /** Linear in the term. */
    public static Term fold(Term term, Theory theory) {
        Coefficients coefficients = new Coefficients(theory);
        return TermDag.of(term).fold(coefficients::scaled).get(0).term();
    }

    private Scaled scaled(Term term, List<Scaled> operands) {
        Scaled folded =
                switch (term.kind()) {
                    case NUMERAL -> reduced(term.number(), BigInteger.ONE, Term.ONE);
                    case NEGATE ->
                        reduced(
                                operands.get(0).above().negate(),
                                operands.get(0).below(),
                                operands.get(0).rest());
                    case INVERSE -> inverse(operands.get(0));
                    case MULTIPLY -> product(operands.get(0), operands.get(1));
                    case ADD -> sum(operands.get(0), operands.get(1));
                    case POWER -> power(operands.get(0), term.number());
                    case SIGN -> sign(operands.get(0));
                    case SELECT -> select(operands.get(0), operands.get(1), operands.get(2));
                    case VARIABLE, APPLY -> null;
                };
        return folded != null && folded.bits() <= MOST_BITS
                ? folded
                : Scaled.of(
                        term.withOperands(operands.stream().map(Scaled::term).toList()));
    }

    private Scaled inverse(Scaled operand) {
        return reduced(
                operand.below().multiply(BigInteger.valueOf(operand.above().signum())),
                operand.above().abs(),
                operand.rest().equals(Term.ONE) ? Term.ONE : operand.rest().inverse());
    }

    private Scaled product(Scaled left, Scaled right) {
        return reduced(
                left.above().multiply(right.above()),
                left.below().multiply(right.below()),
                product(left.rest(), right.rest()));
    }

    private @Nullable Scaled sum(Scaled left, Scaled right) {
        if (left.above().signum() == 0 || right.above().signum() == 0) {
            return left.above().signum() == 0 ? right : left;
        }
        boolean sameBelow = left.below().equals(right.below());
        if (left.rest().equals(right.rest()) && sameBelow) {
            return reduced(left.above().add(right.above()), left.below(), left.rest());
        }
        if (left.rest().equals(right.rest()) && theory.isUnit(left.below().multiply(right.below()))) {
            BigInteger above =
                    left.above().multiply(right.below()).add(right.above().multiply(left.below()));
            return reduced(above, left.below().multiply(right.below()), left.rest());
        }
        if (sameBelow && left.above().abs().equals(right.above().abs())) {
            Term rest = left.above().equals(right.above())
                    ? left.rest().plus(right.rest())
                    : left.rest().minus(right.rest());
            return new Scaled(left.above(), left.below(), rest);
        }
        return null;
    }

    private @Nullable Scaled power(Scaled base, BigInteger exponent) {
        if (exponent.compareTo(BigInteger.valueOf(MOST_BITS / base.bits())) > 0) {
            return null;
        }
        return reduced(
                base.above().pow(exponent.intValue()),
                base.below().pow(exponent.intValue()),
                base.rest().equals(Term.ONE) ? Term.ONE : base.rest().power(exponent));
    }

    private @Nullable Scaled sign(Scaled operand) {
        Term rest = operand.rest().equals(Term.ONE) ? Term.ONE : operand.rest().sign();
        return theory.isOrdered() ? reduced(BigInteger.valueOf(operand.above().signum()), BigInteger.ONE, rest) : null;
    }

    private @Nullable Scaled select(Scaled condition, Scaled ifZero, Scaled otherwise) {
        if (condition.above().signum() == 0) {
            return ifZero;
        }
        if (!theory.isUnit(condition.above().multiply(condition.below()))) {
            return null;
        }
        return condition.rest().equals(Term.ONE)
                ? otherwise
                : Scaled.of(Term.select(condition.rest(), ifZero.term(), otherwise.term()));
    }

    private Scaled reduced(BigInteger above, BigInteger below, Term rest) {
        if (above.signum() == 0) {
            return new Scaled(BigInteger.ZERO, BigInteger.ONE, Term.ONE);
        }
        BigInteger common = above.gcd(below);
        return theory.isUnit(common)
                ? new Scaled(above.divide(common), below.divide(common), rest)
                : new Scaled(above, below, rest);
    }

    private static Term product(Term left, Term right) {
        return left.equals(Term.ONE) ? right : right.equals(Term.ONE) ? left : left.times(right);
    }
}
