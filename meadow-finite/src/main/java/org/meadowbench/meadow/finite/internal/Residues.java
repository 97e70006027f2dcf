package org.meadowbench.meadow.finite.internal;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.Elements;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.internal.field.ElementText;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;

/** {@code Z/n} for a square-free n, apart from how a residue is held. */
public abstract sealed class Residues<E> implements Meadow<E> permits WordResidues, LargeResidues {
    /**
     * Which ring it is.
     *
     * @param constants names that an element may use: g, where this is an extension of degree 1
     */
    public record Description(String name, BigInteger modulus, boolean prime, Map<String, BigInteger> constants) {}

    private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]{1,1000}");

    private final Description description;

    Residues(Description description) {
        this.description = description;
    }

    public static Residues<?> of(Description description) {
        return description.modulus().bitLength() <= WordModulus.BITS
                ? new WordResidues(description)
                : new LargeResidues(description);
    }

    public static InputException notSquareFree(BigInteger modulus, BigInteger factor) {
        BigInteger nilpotent = modulus.divide(factor);
        String field = factor.pow(2).equals(modulus) && Primes.isPrime(factor)
                ? " The field with that many elements is GF(" + modulus + ")."
                : "";
        return new InputException("Z/" + modulus + " is no meadow: the modulus is not square-free (" + factor
                        + "^2 divides it), so x = " + nilpotent + " has x*x = 0 and no y with x*x*y = x")
                .suggesting("Use a product of distinct primes, such as Z/6." + field);
    }

    /** The least representative that is not negative. */
    abstract BigInteger lift(E value);

    final BigInteger modulus() {
        return description.modulus();
    }

    @Override
    public final String name() {
        return description.name();
    }

    @Override
    public final boolean isField() {
        return description.prime();
    }

    @Override
    public final E parse(String text) {
        if (INTEGER.matcher(text).matches()) {
            return numeral(new BigInteger(text));
        }
        ElementText element = new ElementText(text, name(), "Write an integer, such as 3 or -1.");
        TermDag term = element.term();
        if (IntStream.range(0, term.size()).anyMatch(node -> term.node(node).kind() == Term.Kind.INVERSE)
                && description.constants().isEmpty()) {
            throw element.error("it is not an integer");
        }
        Map<String, E> names = new HashMap<>();
        description.constants().forEach((name, value) -> names.put(name, numeral(value)));
        return element.valueIn(this, names);
    }

    @Override
    public final E sample(RandomGenerator random) {
        if (random.nextInt(3) == 0) {
            return numeral(BigInteger.valueOf(random.nextInt(-2, 3)));
        }
        byte[] bytes = new byte[modulus().bitLength() / Byte.SIZE + 4];
        random.nextBytes(bytes);
        return numeral(new BigInteger(bytes));
    }

    @Override
    public final Optional<Elements<E>> elements() {
        return Optional.of(Elements.of(modulus(), this::numeral));
    }

    /** The y with x*x*y = x and y*y*x = y: zero modulo the primes that divide x, and 1/x modulo the others. */
    final BigInteger pseudoInverse(BigInteger value) {
        BigInteger shared = isField() && value.signum() != 0 ? BigInteger.ONE : value.gcd(modulus());
        BigInteger rest = modulus().divide(shared);
        BigInteger repeated = shared.gcd(rest);
        if (!repeated.equals(BigInteger.ONE)) {
            throw notSquareFree(modulus(), repeated);
        }
        return shared.multiply(shared.multiply(value).modInverse(rest)).mod(modulus());
    }
}
