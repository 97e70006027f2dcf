package org.meadowbench.meadow.internal.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;

/** The field {@code base[g]/(f)} for a monic irreducible f. An element is a polynomial in g of lower degree than f. */
public final class SimpleExtension<E> implements Meadow<List<E>> {
    public static final String GENERATOR = "g";

    private final String name;
    private final Meadow<E> base;
    private final Polynomials<E> ring;
    private final List<E> modulus;

    public SimpleExtension(String name, Meadow<E> base, List<E> modulus) {
        this.name = name;
        this.base = base;
        this.ring = new Polynomials<>(base);
        this.modulus = List.copyOf(modulus);
    }

    /** The name {@code base[g]/(f)}. */
    public static <E> String nameOf(Meadow<E> base, List<E> modulus) {
        return base.name() + "[g]/(" + new Polynomials<>(base).format(modulus, GENERATOR) + ")";
    }

    public int degree() {
        return modulus.size() - 1;
    }

    public List<E> generator() {
        return ring.remainder(ring.variable(), modulus);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<E> zero() {
        return List.of();
    }

    @Override
    public List<E> one() {
        return List.of(base.one());
    }

    @Override
    public List<E> add(List<E> left, List<E> right) {
        return ring.add(left, right);
    }

    @Override
    public List<E> negate(List<E> value) {
        return ring.negate(value);
    }

    @Override
    public List<E> multiply(List<E> left, List<E> right) {
        return ring.remainder(ring.multiply(left, right), modulus);
    }

    @Override
    public List<E> inverse(List<E> value) {
        return ring.inverseModulo(value, modulus);
    }

    @Override
    public List<E> numeral(BigInteger number) {
        return ring.constant(base.numeral(number));
    }

    @Override
    public boolean isZero(List<E> value) {
        return value.isEmpty();
    }

    @Override
    public List<E> parse(String text) {
        return new ElementText(text, name, "Write a term in g, such as 2*g^2+1.")
                .valueIn(this, Map.of(GENERATOR, generator()));
    }

    @Override
    public String format(List<E> value) {
        return ring.format(value, GENERATOR);
    }

    @Override
    public List<E> sample(RandomGenerator random) {
        int size = random.nextInt(4) == 0 ? 1 : degree();
        return ring.of(Stream.generate(() -> base.sample(random)).limit(size).toList());
    }

    @Override
    public boolean isField() {
        return true;
    }

    @Override
    public long bits(List<E> value) {
        return ring.bits(value);
    }

    /** The coefficients are the digits of the number. */
    @Override
    public Optional<Elements<List<E>>> elements() {
        return base.elements()
                .map(digits -> Elements.of(digits.size().pow(degree()), index -> {
                    List<E> coefficients = new ArrayList<>();
                    for (BigInteger rest = index; rest.signum() > 0; rest = rest.divide(digits.size())) {
                        coefficients.add(digits.get(rest.mod(digits.size())));
                    }
                    return List.copyOf(coefficients);
                }));
    }
}
