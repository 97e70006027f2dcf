package org.meadowbench.meadow.finite;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.meadowbench.common.Budget;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.finite.internal.GaloisFields;
import org.meadowbench.meadow.finite.internal.Primes;
import org.meadowbench.meadow.finite.internal.Product;
import org.meadowbench.meadow.finite.internal.Residues;

/** Makes finite meadows. Each method throws {@link InputException}, saying why, where its arguments give none. */
public final class FiniteMeadows {
    private FiniteMeadows() {}

    /**
     * {@code Z/n} for a square-free n. Nobody can tell that of a large n without factoring it, so where a short
     * search does not settle it, n is accepted, and an inverse that uncovers a square factor throws.
     */
    public static Meadow<?> modular(BigInteger modulus, Budget budget) {
        if (modulus.signum() <= 0) {
            throw new InputException("Z/" + modulus + " is no meadow: the modulus must be positive")
                    .suggesting("For characteristic 0 use Q.");
        }
        boolean prime = Primes.isPrime(modulus);
        if (!prime) {
            Primes.repeatedFactor(modulus, budget).ifPresent(factor -> {
                throw Residues.notSquareFree(modulus, factor);
            });
        }
        return Residues.of(new Residues.Description("Z/" + modulus, modulus, prime, Map.of()));
    }

    /** {@code GF(q)} on the first irreducible monic polynomial, its coefficients read as a numeral in base p. */
    public static Meadow<?> galois(BigInteger order, Budget budget) {
        return GaloisFields.ofOrder(order, budget);
    }

    /** {@code Z/p[g]/(f)} for an irreducible f, written as in {@code g^2+1}. */
    public static Meadow<?> extension(BigInteger prime, String polynomial, Budget budget) {
        return GaloisFields.quotient(prime, polynomial, budget);
    }

    /** The product of one or more finite meadows, whose elements are written as in {@code 1:g+1}. */
    public static Meadow<?> product(List<? extends Meadow<?>> factors) {
        return Product.of(factors);
    }
}
