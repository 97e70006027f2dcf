package org.meadowbench.algebra.internal.ideal;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import org.meadowbench.algebra.internal.poly.Polynomial;

/**
 * The fields that one computation speaks for. With the modulus 0 it works over the rationals and notes each integer
 * that it takes for non-zero, so its proofs also hold modulo every prime that divides none of those. With another
 * modulus it speaks for all primes of that modulus at once, until it meets a {@link ZeroDivisor}. Not safe across threads.
 */
public final class Characteristic {
    private static final int CERTAINTY = 64;

    private final BigInteger modulus;
    private final boolean field;
    private final Set<BigInteger> assumed = new LinkedHashSet<>();

    public Characteristic(BigInteger modulus) {
        this.modulus = modulus;
        this.field = modulus.signum() == 0 || modulus.isProbablePrime(CERTAINTY);
    }

    public static Characteristic zero() {
        return new Characteristic(BigInteger.ZERO);
    }

    public BigInteger modulus() {
        return modulus;
    }

    public boolean isZero() {
        return modulus.signum() == 0;
    }

    /** Whether the modulus is 0 or a prime. */
    public boolean isField() {
        return field;
    }

    /** The integers above 1 that were taken for non-zero, in a computation with the modulus 0. */
    public Set<BigInteger> assumed() {
        return Collections.unmodifiableSet(assumed);
    }

    /** Must be called before anything is concluded from the fact that a non-zero residue is not zero in the field. */
    public void assumeUnit(BigInteger number) {
        if (isZero() && number.abs().compareTo(BigInteger.ONE) > 0) {
            assumed.add(number.abs());
        } else if (!field && !number.gcd(modulus).equals(BigInteger.ONE)) {
            throw new ZeroDivisor(number.gcd(modulus));
        }
    }

    /** The inverse of a non-zero residue, where the modulus is not 0. */
    public BigInteger inverse(BigInteger number) {
        assumeUnit(number);
        return residue(number.modInverse(modulus));
    }

    public BigInteger residue(BigInteger number) {
        return Polynomial.residue(number, modulus);
    }

    /** The primitive or monic multiple of a polynomial. Over the rationals, the caller answers for the content. */
    public Polynomial normal(Polynomial polynomial) {
        Polynomial reduced = polynomial.modulo(modulus);
        if (isZero() || reduced.isZero()) {
            return reduced.primitive();
        }
        return reduced.times(inverse(reduced.coefficient(0))).modulo(modulus);
    }

    /** A composite modulus has come apart, and the computation must be repeated for each part. */
    public static final class ZeroDivisor extends RuntimeException {
        private final BigInteger divisor;

        ZeroDivisor(BigInteger divisor) {
            super("the modulus has the divisor " + divisor, null, false, false);
            this.divisor = divisor;
        }

        public BigInteger divisor() {
            return divisor;
        }
    }
}
