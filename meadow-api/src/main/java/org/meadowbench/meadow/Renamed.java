package org.meadowbench.meadow;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.meadowbench.meadow.kernel.Kernel;

/** A meadow under the name that a configuration gave it. */
record Renamed<E>(String name, Meadow<E> meadow) implements Meadow<E> {
    @Override
    public E zero() {
        return meadow.zero();
    }

    @Override
    public E one() {
        return meadow.one();
    }

    @Override
    public E add(E left, E right) {
        return meadow.add(left, right);
    }

    @Override
    public E negate(E value) {
        return meadow.negate(value);
    }

    @Override
    public E multiply(E left, E right) {
        return meadow.multiply(left, right);
    }

    @Override
    public E inverse(E value) {
        return meadow.inverse(value);
    }

    @Override
    public E parse(String text) {
        return meadow.parse(text);
    }

    @Override
    public E sample(RandomGenerator random) {
        return meadow.sample(random);
    }

    @Override
    public String format(E value) {
        return meadow.format(value);
    }

    @Override
    public boolean equal(E left, E right) {
        return meadow.equal(left, right);
    }

    @Override
    public boolean isZero(E value) {
        return meadow.isZero(value);
    }

    @Override
    public E numeral(BigInteger number) {
        return meadow.numeral(number);
    }

    @Override
    public boolean isField() {
        return meadow.isField();
    }

    @Override
    public long bits(E value) {
        return meadow.bits(value);
    }

    @Override
    public Optional<Function<List<E>, E>> interpret(Operation operation) {
        return meadow.interpret(operation);
    }

    @Override
    public Optional<Elements<E>> elements() {
        return meadow.elements();
    }

    @Override
    public Optional<Kernel<E, ?>> kernel(int rows) {
        return meadow.kernel(rows);
    }
}
