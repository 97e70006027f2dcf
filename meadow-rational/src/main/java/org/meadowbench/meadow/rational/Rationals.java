package org.meadowbench.meadow.rational;

import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.internal.field.ElementText;
import org.meadowbench.meadow.kernel.Kernel;

/** The meadow {@code Q}. A subclass may add operations, as {@code signed-Q} does. */
public class Rationals implements Meadow<Rational> {
    @Override
    public String name() {
        return "Q";
    }

    @Override
    public final Rational zero() {
        return Rational.ZERO;
    }

    @Override
    public final Rational one() {
        return Rational.ONE;
    }

    @Override
    public final Rational add(Rational left, Rational right) {
        return left.add(right);
    }

    @Override
    public final Rational negate(Rational value) {
        return value.negate();
    }

    @Override
    public final Rational multiply(Rational left, Rational right) {
        return left.multiply(right);
    }

    @Override
    public final Rational inverse(Rational value) {
        return value.inverse();
    }

    @Override
    public final Rational numeral(BigInteger number) {
        return Rational.of(number);
    }

    @Override
    public final boolean isZero(Rational value) {
        return value.signum() == 0;
    }

    @Override
    public final boolean isField() {
        return true;
    }

    @Override
    public final long bits(Rational value) {
        return value.bitLength();
    }

    /** Reads {@code -7/3}, {@code 0.25} and {@code 1e-3} exactly, and any term without names. */
    @Override
    public Rational parse(String text) {
        return RationalText.literal(text.strip())
                .orElseGet(() -> new ElementText(text, name(), "Write a number such as 5, -7/3 or 0.25.")
                        .valueIn(this, Map.of()));
    }

    @Override
    public Rational sample(RandomGenerator random) {
        return switch (random.nextInt(8)) {
            case 0, 1, 2 -> Rational.of(random.nextInt(-2, 3));
            case 3, 4 -> Rational.of(random.nextInt(-20, 21));
            case 5, 6 -> Rational.of(random.nextInt(-12, 13), random.nextInt(1, 8));
            default -> Rational.of(random.nextInt(-1000, 1001), random.nextInt(1, 100));
        };
    }

    @Override
    public final Optional<Kernel<Rational, ?>> kernel(int rows) {
        return Optional.of(new RationalKernel(this, rows));
    }
}
