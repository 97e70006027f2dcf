package org.meadowbench.meadow.finite.internal;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.internal.field.Brackets;
import org.meadowbench.meadow.internal.field.ElementText;

/** The product of two finite meadows; with more factors, the second is a product itself. */
public final class Product<A, B> implements Meadow<Product.Pair<A, B>> {
    /** An element. */
    public record Pair<A, B>(A first, B second) {}

    // Each factor doubles the size at least, and deepens the recursion.
    private static final int MOST_FACTORS = 256;

    private final Meadow<A> first;
    private final Meadow<B> second;
    private final int factors;

    private Product(Meadow<A> first, Meadow<B> second) {
        this.first = first;
        this.second = second;
        this.factors = 1 + (second instanceof Product<?, ?> rest ? rest.factors : 1);
    }

    public static Meadow<?> of(List<? extends Meadow<?>> factors) {
        List<Meadow<?>> flat = new ArrayList<>();
        for (Meadow<?> factor : factors) {
            if (factor.elements().isEmpty()) {
                throw new InputException("a product takes finite meadows, and " + factor.name() + " is infinite");
            }
            Meadow<?> rest = factor;
            while (rest instanceof Product<?, ?> product) {
                flat.add(product.first);
                rest = product.second;
            }
            flat.add(rest);
        }
        if (flat.isEmpty() || flat.size() > MOST_FACTORS) {
            throw new InputException("a product takes from 1 to " + MOST_FACTORS + " factors");
        }
        Meadow<?> product = flat.get(flat.size() - 1);
        for (int i = flat.size() - 2; i >= 0; i--) {
            product = new Product<>(flat.get(i), product);
        }
        return product;
    }

    @Override
    public String name() {
        return first.name() + "*" + second.name();
    }

    @Override
    public Pair<A, B> zero() {
        return new Pair<>(first.zero(), second.zero());
    }

    @Override
    public Pair<A, B> one() {
        return new Pair<>(first.one(), second.one());
    }

    @Override
    public Pair<A, B> add(Pair<A, B> left, Pair<A, B> right) {
        return new Pair<>(first.add(left.first, right.first), second.add(left.second, right.second));
    }

    @Override
    public Pair<A, B> negate(Pair<A, B> value) {
        return new Pair<>(first.negate(value.first), second.negate(value.second));
    }

    @Override
    public Pair<A, B> multiply(Pair<A, B> left, Pair<A, B> right) {
        return new Pair<>(first.multiply(left.first, right.first), second.multiply(left.second, right.second));
    }

    @Override
    public Pair<A, B> inverse(Pair<A, B> value) {
        return new Pair<>(first.inverse(value.first), second.inverse(value.second));
    }

    @Override
    public Pair<A, B> numeral(BigInteger number) {
        return new Pair<>(first.numeral(number), second.numeral(number));
    }

    @Override
    public boolean equal(Pair<A, B> left, Pair<A, B> right) {
        return first.equal(left.first, right.first) && second.equal(left.second, right.second);
    }

    @Override
    public boolean isZero(Pair<A, B> value) {
        return first.isZero(value.first) && second.isZero(value.second);
    }

    /** Components between colons, since commas separate inputs; a single value stands for itself in every factor. */
    @Override
    public Pair<A, B> parse(String text) {
        List<String> parts = Brackets.split(text, ':');
        if (parts.size() == 1) {
            return new Pair<>(first.parse(text), second.parse(text));
        }
        if (parts.size() != factors) {
            throw new ElementText(text, name(), "Write one value for each factor, as in " + format(one()) + ".")
                    .error("it has " + parts.size() + " components");
        }
        return new Pair<>(first.parse(parts.get(0)), second.parse(String.join(":", parts.subList(1, factors))));
    }

    @Override
    public String format(Pair<A, B> value) {
        return first.format(value.first) + ":" + second.format(value.second);
    }

    @Override
    public Pair<A, B> sample(RandomGenerator random) {
        return random.nextInt(8) == 0 ? zero() : new Pair<>(first.sample(random), second.sample(random));
    }

    @Override
    public Optional<Elements<Pair<A, B>>> elements() {
        Elements<A> firsts = first.elements().orElseThrow();
        Elements<B> seconds = second.elements().orElseThrow();
        return Optional.of(Elements.of(firsts.size().multiply(seconds.size()), index -> {
            BigInteger[] digits = index.divideAndRemainder(seconds.size());
            return new Pair<>(firsts.get(digits[0]), seconds.get(digits[1]));
        }));
    }
}
