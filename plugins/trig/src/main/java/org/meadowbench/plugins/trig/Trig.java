package org.meadowbench.plugins.trig;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Limits;
import org.meadowbench.common.Source;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.rational.Rational;
import org.meadowbench.meadow.rational.Rationals;
import org.meadowbench.meadow.term.Evaluator;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.Terms;

/** The meadow {@code trig}. It never guesses: what intervals cannot tell from zero ends in a {@link LimitException}. */
final class Trig implements Meadow<Real> {
    static final String NAME = "trig";
    static final Operation PI = new Operation("pi", 0);
    static final Operation SIN = new Operation("sin", 1);

    // A root of unity of a prime order p can take p terms, so beyond this sin(r*pi) is carried like any other sine.
    private static final long LARGEST_EXACT_PRIME = 1 << 14;
    private static final int MOST_EXACT_BITS = 32;

    private final Signs signs;

    Trig(int precision) {
        this.signs = new Signs(precision);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Real zero() {
        return Real.ZERO;
    }

    @Override
    public Real one() {
        return Real.ONE;
    }

    @Override
    public Real add(Real left, Real right) {
        return left.add(right);
    }

    @Override
    public Real negate(Real value) {
        return value.negate();
    }

    @Override
    public Real multiply(Real left, Real right) {
        return left.multiply(right);
    }

    @Override
    public Real inverse(Real value) {
        return isZero(value) ? Real.ZERO : value.reciprocal();
    }

    @Override
    public Real numeral(BigInteger number) {
        return Real.of(Rational.of(number));
    }

    @Override
    public boolean equal(Real left, Real right) {
        return left.equals(right) || isZero(left.add(right.negate()));
    }

    @Override
    public boolean isZero(Real value) {
        return value.numerator().isExact() ? value.numerator().isZero() : signs.of(value.numerator()) == 0;
    }

    @Override
    public boolean isField() {
        return true;
    }

    @Override
    public long bits(Real value) {
        return value.numerator().bits() + value.denominator().bits();
    }

    @Override
    public Optional<Function<List<Real>, Real>> interpret(Operation operation) {
        if (operation.equals(Operation.SIGN)) {
            return Optional.of(operands -> sign(operands.get(0)));
        }
        if (operation.equals(SIN)) {
            return Optional.of(operands -> sine(operands.get(0)));
        }
        return operation.equals(PI) ? Optional.of(operands -> Real.PI) : Optional.empty();
    }

    @Override
    public Real parse(String text) {
        Budget budget = Budget.start(Limits.defaults());
        try {
            Term term = Terms.parse(Source.of("value", text), List.of(PI, SIN), budget);
            return new Evaluator<>(this, budget).value(term, Map.of());
        } catch (InputException e) {
            throw new InputException(Text.quote(text) + " is no element of trig: " + e.problem())
                    .suggesting("Write a term such as -7/3, pi/4 or sin(1).");
        }
    }

    @Override
    public Real sample(RandomGenerator random) {
        Real rational = Real.of(new Rationals().sample(random));
        Real angle = Real.PI.multiply(Real.of(Rational.of(random.nextInt(-4, 5), random.nextBoolean() ? 4 : 6)));
        return switch (random.nextInt(6)) {
            case 0 -> angle;
            case 1 -> rational.add(sine(angle));
            default -> rational;
        };
    }

    private Real sign(Real value) {
        return Real.of(Rational.of((long) signs.of(value.numerator()) * signs.of(value.denominator())));
    }

    // Whole half turns and a leading minus are taken out, so that sin(-1), sin(1 + pi) and -sin(1) are written alike.
    private Real sine(Real angle) {
        Rational multiple = multipleOfPi(angle);
        Real rest = angle.add(Real.PI.multiply(Real.of(multiple.negate())));
        if (rest.numerator().isZero() && hasExactSine(multiple)) {
            return Real.of(Sum.of(Powers.NONE, Cyclotomic.sine(multiple)));
        }
        if (!rest.numerator().isZero()
                && signs.of(Sum.of(
                                Powers.NONE,
                                rest.numerator().terms().lastEntry().getValue()))
                        < 0) {
            return sine(angle.negate()).negate();
        }
        Real reduced = rest.add(Real.PI.multiply(Real.of(Cyclotomic.withinOneTurn(multiple))));
        Real value = Real.of(Atom.sine(reduced));
        return multiple.floor().testBit(0) ? value.negate() : value;
    }

    private static Rational multipleOfPi(Real angle) {
        return Optional.ofNullable(angle.numerator().terms().get(Powers.of(Atom.PI)))
                .filter(coefficient -> angle.denominator().equals(Sum.ONE))
                .flatMap(Cyclotomic::asRational)
                .orElse(Rational.ZERO);
    }

    private static boolean hasExactSine(Rational multiple) {
        return multiple.denominator().bitLength() <= MOST_EXACT_BITS
                && Cyclotomic.primes(multiple.denominator()).stream().allMatch(prime -> prime <= LARGEST_EXACT_PRIME);
    }
}
