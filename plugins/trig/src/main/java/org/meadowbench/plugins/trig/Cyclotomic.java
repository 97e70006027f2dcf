package org.meadowbench.plugins.trig;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.meadowbench.meadow.rational.Rational;

/**
 * A rational combination of roots of unity {@code e(t) = exp(2*pi*i*t)}, by their turns t from 0 to 1.
 *
 * <p>A turn is a sum of fractions whose denominators are powers of distinct primes p. The roots for which each of these
 * is below {@code (p - 1)/p} are a basis of every cyclotomic field at once, so equal numbers have equal terms.
 */
record Cyclotomic(NavigableMap<Rational, Rational> terms) {
    static final Cyclotomic ONE = of(Rational.ONE);

    static Cyclotomic of(Rational value) {
        NavigableMap<Rational, Rational> terms = new TreeMap<>();
        put(terms, Rational.ZERO, value);
        return new Cyclotomic(terms);
    }

    /** {@code sin(multiple*pi)}. */
    static Cyclotomic sine(Rational multiple) {
        Rational half = Rational.of(1, 2);
        Rational turn = multiple.subtract(half).multiply(half);
        NavigableMap<Rational, Rational> terms = new TreeMap<>();
        addRoot(terms, turn, half);
        addRoot(terms, turn.negate(), half);
        return new Cyclotomic(terms);
    }

    static Rational withinOneTurn(Rational turn) {
        return turn.subtract(Rational.of(turn.floor()));
    }

    /** The distinct prime factors, by trial division. */
    static List<Long> primes(BigInteger order) {
        Growth.require(order.sqrt().min(BigInteger.valueOf(Long.MAX_VALUE)).longValue());
        List<Long> primes = new ArrayList<>();
        long rest = order.longValue();
        for (long divisor = 2; rest > 1; divisor = divisor * divisor > rest ? rest : divisor + 1) {
            if (rest % divisor == 0) {
                primes.add(divisor);
            }
            while (rest % divisor == 0) {
                rest /= divisor;
            }
        }
        return primes;
    }

    static void put(Map<Rational, Rational> terms, Rational key, Rational summand) {
        if (summand.signum() != 0) {
            terms.merge(key, summand, (old, added) -> old.equals(added.negate()) ? null : old.add(added));
        }
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    Optional<Rational> asRational() {
        return terms.isEmpty() || terms.lastKey().signum() == 0
                ? Optional.of(terms.getOrDefault(Rational.ZERO, Rational.ZERO))
                : Optional.empty();
    }

    /** The least n for which this lies in the n-th cyclotomic field. */
    BigInteger order() {
        return terms.keySet().stream()
                .map(Rational::denominator)
                .reduce(
                        BigInteger.ONE,
                        (left, right) -> left.divide(left.gcd(right)).multiply(right));
    }

    long bits() {
        return terms.values().stream()
                .mapToLong(coefficient -> Long.SIZE + coefficient.bitLength())
                .sum();
    }

    Cyclotomic add(Cyclotomic other) {
        NavigableMap<Rational, Rational> sum = new TreeMap<>(terms);
        other.terms.forEach((turn, coefficient) -> put(sum, turn, coefficient));
        return new Cyclotomic(sum);
    }

    Cyclotomic multiply(Cyclotomic other) {
        Growth.require((long) terms.size() * other.terms.size());
        Map<Rational, Rational> unreduced = new HashMap<>();
        terms.forEach((turn, coefficient) -> other.terms.forEach((otherTurn, otherCoefficient) ->
                put(unreduced, withinOneTurn(turn.add(otherTurn)), coefficient.multiply(otherCoefficient))));
        NavigableMap<Rational, Rational> product = new TreeMap<>();
        unreduced.forEach((turn, coefficient) -> addRoot(product, turn, coefficient));
        return new Cyclotomic(product);
    }

    /** Multiplies by conjugates, one automorphism's orbit after another, until the product is rational. */
    Cyclotomic inverse() {
        BigInteger order = order();
        Cyclotomic norm = this;
        Cyclotomic cofactor = ONE;
        for (long power = 2; norm.asRational().isEmpty(); power++) {
            if (order.gcd(BigInteger.valueOf(power)).equals(BigInteger.ONE)) {
                Cyclotomic others = ONE;
                for (Cyclotomic next = norm.conjugate(power); !next.equals(norm); next = next.conjugate(power)) {
                    others = others.multiply(next);
                }
                norm = norm.multiply(others);
                cofactor = cofactor.multiply(others);
            }
        }
        return cofactor.multiply(of(norm.asRational().orElseThrow().inverse()));
    }

    private Cyclotomic conjugate(long power) {
        NavigableMap<Rational, Rational> image = new TreeMap<>();
        terms.forEach((turn, coefficient) -> addRoot(image, turn.multiply(Rational.of(power)), coefficient));
        return new Cyclotomic(image);
    }

    // A root outside the basis is minus the sum of the p - 1 others that differ from it by p-th roots of unity.
    private static void addRoot(Map<Rational, Rational> terms, Rational anyTurn, Rational coefficient) {
        Rational turn = withinOneTurn(anyTurn);
        for (long prime : primes(turn.denominator())) {
            if (leadingDigit(turn, BigInteger.valueOf(prime)) == prime - 1) {
                Growth.require(terms.size() + prime);
                for (long step = 1; step < prime; step++) {
                    addRoot(terms, turn.subtract(Rational.of(step, prime)), coefficient.negate());
                }
                return;
            }
        }
        put(terms, turn, coefficient);
    }

    /** The first digit, in base p, of the turn's fraction whose denominator is a power of p. */
    private static long leadingDigit(Rational turn, BigInteger prime) {
        BigInteger rest = turn.denominator();
        while (rest.mod(prime).signum() == 0) {
            rest = rest.divide(prime);
        }
        BigInteger power = turn.denominator().divide(rest);
        return turn.numerator()
                .multiply(rest.modInverse(power))
                .mod(power)
                .multiply(prime)
                .divide(power)
                .longValue();
    }
}
