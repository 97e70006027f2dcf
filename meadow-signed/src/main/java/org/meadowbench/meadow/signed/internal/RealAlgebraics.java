package org.meadowbench.meadow.signed.internal;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.rational.Rational;

/** The meadow {@code real-algebraic}: the least real closed field, so it has a witness for whatever the reals have. */
sealed class RealAlgebraics implements Meadow<RealAlgebraic> permits RootText {
    static final String NAME = "real-algebraic";

    private static final RealAlgebraic ZERO = RealAlgebraic.of(Rational.ZERO);
    private static final RealAlgebraic ONE = RealAlgebraic.of(Rational.ONE);

    // Samples share few roots, as every further one doubles the degree of their field.
    private final List<RealAlgebraic> sampledRoots = Stream.of(2, 3)
            .map(square -> List.of(Rational.of(-square), Rational.ZERO, Rational.ONE))
            .map(polynomial ->
                    RealAlgebraic.of(RealRoot.allOf(List.of(polynomial)).get(1)))
            .toList();

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public RealAlgebraic zero() {
        return ZERO;
    }

    @Override
    public RealAlgebraic one() {
        return ONE;
    }

    @Override
    public RealAlgebraic add(RealAlgebraic left, RealAlgebraic right) {
        return left.add(right);
    }

    @Override
    public RealAlgebraic negate(RealAlgebraic value) {
        return value.negate();
    }

    @Override
    public RealAlgebraic multiply(RealAlgebraic left, RealAlgebraic right) {
        return left.multiply(right);
    }

    @Override
    public RealAlgebraic inverse(RealAlgebraic value) {
        return value.inverse();
    }

    @Override
    public RealAlgebraic numeral(BigInteger number) {
        return RealAlgebraic.of(Rational.of(number));
    }

    @Override
    public boolean equal(RealAlgebraic left, RealAlgebraic right) {
        return isZero(left.add(right.negate()));
    }

    @Override
    public boolean isZero(RealAlgebraic value) {
        return value.polynomial().isEmpty();
    }

    @Override
    public boolean isField() {
        return true;
    }

    @Override
    public long bits(RealAlgebraic value) {
        return RealRoot.RING.bits(value.polynomial());
    }

    @Override
    public RealAlgebraic parse(String text) {
        return new RootText(text).value();
    }

    @Override
    public RealAlgebraic sample(RandomGenerator random) {
        Meadow<Rational> rationals = RealRoot.RING.field();
        RealAlgebraic rational = RealAlgebraic.of(rationals.sample(random));
        if (random.nextBoolean()) {
            return rational;
        }
        RealAlgebraic root = sampledRoots.get(random.nextInt(sampledRoots.size()));
        return rational.add(root.multiply(RealAlgebraic.of(rationals.sample(random))));
    }

    @Override
    public Optional<Function<List<RealAlgebraic>, RealAlgebraic>> interpret(Operation operation) {
        return operation.equals(Operation.SIGN)
                ? Optional.of(
                        operands -> RealAlgebraic.of(Rational.of(operands.get(0).signum())))
                : Optional.empty();
    }
}
