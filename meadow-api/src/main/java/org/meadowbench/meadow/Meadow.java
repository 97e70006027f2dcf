package org.meadowbench.meadow;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.meadowbench.meadow.kernel.Kernel;

/**
 * A commutative ring with a total inverse such that {@code inverse(inverse(x)) = x} and {@code x*x*inverse(x) = x}.
 *
 * <p>A meadow and its elements are immutable and safe across threads. Where an answer cannot be settled, as with a
 * zero test on approximated reals, a method throws {@link org.meadowbench.common.LimitException} and never guesses.
 *
 * @param <E> the elements; two that are {@code equals} denote the same value
 */
public interface Meadow<E> {
    /** The name under which {@link Meadows#named} gives this meadow. */
    String name();

    E zero();

    E one();

    E add(E left, E right);

    E negate(E value);

    E multiply(E left, E right);

    /** The inverse; that of zero is zero. */
    E inverse(E value);

    /** Reads an element, at least as {@link #format} writes it; throws {@code InputException} for other text. */
    E parse(String text);

    /** Some element. Zero and other small values should come up often, since tests branch on them. */
    E sample(RandomGenerator random);

    default String format(E value) {
        return String.valueOf(value);
    }

    /** Override this where one value has several representations. */
    default boolean equal(E left, E right) {
        return left.equals(right);
    }

    default boolean isZero(E value) {
        return equal(value, zero());
    }

    /** The value of the numeral {@code 1 + ... + 1}, or its negation. */
    default E numeral(BigInteger number) {
        BigInteger magnitude = number.abs();
        E sum = zero();
        for (int bit = magnitude.bitLength() - 1; bit >= 0; bit--) {
            sum = add(sum, sum);
            sum = magnitude.testBit(bit) ? add(sum, one()) : sum;
        }
        return number.signum() < 0 ? negate(sum) : sum;
    }

    /** Whether the inverse law is known to hold, which makes this a cancellation meadow. False promises nothing. */
    default boolean isField() {
        return false;
    }

    /** The size of an element in bits, by which runaway growth is stopped; 0 where elements cannot grow. */
    default long bits(E value) {
        return 0;
    }

    /** How this meadow computes an operation beyond the ring's and the inverse, if it has that operation. */
    default Optional<Function<List<E>, E>> interpret(Operation operation) {
        return Optional.empty();
    }

    /** The elements, if there are finitely many. */
    default Optional<Elements<E>> elements() {
        return Optional.empty();
    }

    /** A new kernel for columns of so many rows, if this meadow has one that is faster than its own methods. */
    default Optional<Kernel<E, ?>> kernel(int rows) {
        return Optional.empty();
    }
}
