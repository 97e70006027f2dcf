package org.meadowbench.meadow.finite.internal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.meadowbench.common.Budget;

/** As much factoring as it takes to tell which numbers give meadows. */
public final class Primes {
    private static final int CERTAINTY = 128;
    private static final int TRIAL_DIVISORS = 1 << 10;
    // Pollard's rho finds a factor p in about sqrt(p) steps, and one below 2^32 settles any 64-bit number.
    private static final int RHO_STEPS_FOR_A_WORD = 1 << 19;
    private static final int STEPS_BETWEEN_GCDS = 64;

    /** The number {@code base^exponent}. */
    record Power(BigInteger base, int exponent) {}

    private Primes() {}

    public static boolean isPrime(BigInteger number) {
        return number.signum() > 0 && number.isProbablePrime(CERTAINTY);
    }

    /** A number above 1 whose square divides the given one, as far as a bounded search finds it. */
    public static Optional<BigInteger> repeatedFactor(BigInteger number, Budget budget) {
        BigInteger rest = number;
        for (int trial = 2; trial < TRIAL_DIVISORS && !rest.equals(BigInteger.ONE); trial++) {
            BigInteger divisor = BigInteger.valueOf(trial);
            if (rest.mod(divisor).signum() == 0) {
                rest = rest.divide(divisor);
                if (rest.mod(divisor).signum() == 0) {
                    return Optional.of(divisor);
                }
            }
        }
        Deque<BigInteger> coprimeParts = new ArrayDeque<>(List.of(rest));
        while (!coprimeParts.isEmpty()) {
            BigInteger part = coprimeParts.pop();
            if (part.equals(BigInteger.ONE) || isPrime(part)) {
                continue;
            }
            Power power = asPower(part, budget);
            if (power.exponent() > 1) {
                return Optional.of(power.base());
            }
            Optional<BigInteger> factor = split(part, budget);
            if (factor.isPresent()) {
                BigInteger cofactor = part.divide(factor.get());
                BigInteger shared = cofactor.gcd(factor.get());
                if (!shared.equals(BigInteger.ONE)) {
                    return Optional.of(shared);
                }
                coprimeParts.addAll(List.of(factor.get(), cofactor));
            }
        }
        return Optional.empty();
    }

    /** A number above 1 as a power with the greatest exponent. */
    static Power asPower(BigInteger number, Budget budget) {
        BigInteger base = number;
        int exponent = 1;
        int degree = 2;
        while (degree < base.bitLength()) {
            budget.check();
            BigInteger root = root(base, degree);
            if (root.pow(degree).equals(base)) {
                base = root;
                exponent *= degree;
            } else {
                degree = BigInteger.valueOf(degree).nextProbablePrime().intValue();
            }
        }
        return new Power(base, exponent);
    }

    // Newton's method, from above.
    private static BigInteger root(BigInteger number, int degree) {
        BigInteger guess = BigInteger.ONE.shiftLeft(number.bitLength() / degree + 1);
        while (true) {
            BigInteger better = guess.multiply(BigInteger.valueOf(degree - 1L))
                    .add(number.divide(guess.pow(degree - 1)))
                    .divide(BigInteger.valueOf(degree));
            if (better.compareTo(guess) >= 0) {
                return guess;
            }
            guess = better;
        }
    }

    // Pollard's rho with Brent's doubling; longer numbers get fewer steps, as each costs more.
    private static Optional<BigInteger> split(BigInteger composite, Budget budget) {
        int steps = RHO_STEPS_FOR_A_WORD / ((composite.bitLength() + Long.SIZE - 1) / Long.SIZE);
        BigInteger offset = BigInteger.ONE;
        BigInteger anchor = BigInteger.TWO;
        BigInteger walker = anchor;
        BigInteger product = BigInteger.ONE;
        for (int step = 1; step <= steps; step++) {
            walker = walker.multiply(walker).add(offset).mod(composite);
            BigInteger next = product.multiply(walker.subtract(anchor)).mod(composite);
            if (next.signum() == 0 || step % STEPS_BETWEEN_GCDS == 0) {
                budget.check();
                BigInteger factor = composite.gcd(next.signum() == 0 ? product : next);
                if (!factor.equals(BigInteger.ONE)) {
                    return Optional.of(factor);
                }
            }
            if (next.signum() == 0) {
                offset = offset.add(BigInteger.ONE);
                next = BigInteger.ONE;
            }
            product = next;
            anchor = Integer.bitCount(step) == 1 ? walker : anchor;
        }
        return Optional.empty();
    }
}
