package org.meadowbench.algebra.internal.ideal;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.meadowbench.common.Budget;

/** Divisors of integers, as far as they are needed to tell characteristics apart. */
public final class Divisors {
    private static final int TRIAL_LIMIT = 1000;

    private Divisors() {}

    /** Pairwise coprime numbers above 1 that have the same primes as these; small primes stand alone. */
    public static SortedSet<BigInteger> coprimeBase(Collection<BigInteger> numbers, Budget budget) {
        SortedSet<BigInteger> base = new TreeSet<>();
        Deque<BigInteger> waiting = new ArrayDeque<>();
        for (BigInteger number : numbers) {
            BigInteger rest = number;
            for (int trial = 2; trial < TRIAL_LIMIT && rest.bitLength() > 1; trial++) {
                BigInteger divisor = BigInteger.valueOf(trial);
                for (; rest.mod(divisor).signum() == 0; rest = rest.divide(divisor)) {
                    budget.spend(1L + rest.bitLength() / 64);
                    base.add(divisor);
                }
                budget.spend(1L + rest.bitLength() / 64);
            }
            waiting.add(rest);
        }
        while (!waiting.isEmpty()) {
            BigInteger number = waiting.remove();
            budget.spend(base.size() * (4L + number.bitLength() / 8));
            Optional<BigInteger> related = base.stream()
                    .filter(known -> known.gcd(number).bitLength() > 1)
                    .findFirst();
            if (related.isPresent()) {
                BigInteger common = related.get().gcd(number);
                base.remove(related.get());
                waiting.addAll(List.of(common, related.get().divide(common), number.divide(common)));
            } else if (number.bitLength() > 1) {
                base.add(number);
            }
        }
        return base;
    }

    /** The primes that divide a positive number. */
    public static SortedSet<BigInteger> primes(BigInteger number, Budget budget) {
        SortedSet<BigInteger> primes = new TreeSet<>();
        Deque<BigInteger> waiting = new ArrayDeque<>(coprimeBase(List.of(number), budget));
        while (!waiting.isEmpty()) {
            BigInteger next = waiting.remove();
            if (new Characteristic(next).isField()) {
                primes.add(next);
            } else {
                BigInteger divisor = ofComposite(next, budget);
                waiting.addAll(List.of(divisor, next.divide(divisor)));
            }
        }
        return primes;
    }

    /** The least number of which this one, above 1, is a power. */
    public static BigInteger leastRoot(BigInteger number, Budget budget) {
        for (int exponent = 2; exponent < number.bitLength(); exponent++) {
            BigInteger root = BigInteger.ZERO;
            for (int bit = number.bitLength() / exponent; bit >= 0; bit--) {
                budget.spend(4L + number.bitLength() / 16);
                root = root.setBit(bit).pow(exponent).compareTo(number) <= 0 ? root.setBit(bit) : root;
            }
            if (root.pow(exponent).equals(number)) {
                return leastRoot(root, budget);
            }
        }
        return number;
    }

    /** A proper divisor of a composite number. The cost depends on its least prime: seconds for twenty digits. */
    public static BigInteger ofComposite(BigInteger number, Budget budget) {
        BigInteger divisor = coprimeBase(List.of(number), budget).first();
        divisor = divisor.equals(number) ? leastRoot(number, budget) : divisor;
        for (int curve = 0; divisor.equals(number) || divisor.equals(BigInteger.ONE); curve++) {
            divisor = new EllipticCurve(number, curve, budget).divisor();
        }
        return divisor;
    }
}
