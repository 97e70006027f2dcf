package org.meadowbench.algebra.internal.ideal;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.meadowbench.common.Budget;

/**
 * One trial of Lenstra's method of factoring, on a Montgomery curve in Suyama's family. Later trials have larger bounds.
 * The factoring of the polynomial library cannot be interrupted, and this can.
 */
final class EllipticCurve {
    /** A point up to its sign, in projective coordinates. */
    private record Place(BigInteger x, BigInteger z) {}

    private static final int STRIDE = 210;
    private static final int SECOND_STAGE = 40;

    private final BigInteger modulus;
    private final Budget budget;
    private final int bound;
    private final Place start;
    // (A + 2)/4, as a fraction.
    private final BigInteger numerator;
    private final BigInteger denominator;

    EllipticCurve(BigInteger modulus, int trial, Budget budget) {
        this.modulus = modulus;
        this.budget = budget;
        this.bound = Math.min(10 + 5 * trial * (1 + trial / 4), 2_000 + 100 * trial);
        BigInteger sigma = BigInteger.valueOf(6L + trial);
        BigInteger u = sigma.pow(2).subtract(BigInteger.valueOf(5));
        BigInteger v = sigma.shiftLeft(2);
        this.start = new Place(u.pow(3), v.pow(3));
        this.numerator =
                v.subtract(u).pow(3).multiply(u.multiply(BigInteger.valueOf(3)).add(v));
        this.denominator = u.pow(3).multiply(v).shiftLeft(4);
    }

    /** A divisor of the modulus, which may be 1 or the modulus itself. */
    BigInteger divisor() {
        Place place = start;
        BitSet composite = new BitSet();
        for (int prime = 2; prime <= bound; prime = composite.nextClearBit(prime + 1)) {
            for (int multiple = 2 * prime; multiple <= bound; multiple += prime) {
                composite.set(multiple);
            }
            for (long power = prime; power <= bound; power *= prime) {
                place = multiple(place, prime);
            }
            if (place.z().gcd(modulus).bitLength() > 1) {
                return place.z().gcd(modulus);
            }
        }
        return secondStage(place);
    }

    // Finds an order with one prime above the bound, as a giant step that meets a baby step.
    private BigInteger secondStage(Place place) {
        List<Place> babies = IntStream.range(1, STRIDE / 2)
                .filter(step ->
                        BigInteger.valueOf(step).gcd(BigInteger.valueOf(STRIDE)).bitLength() == 1)
                .mapToObj(step -> multiple(place, step))
                .toList();
        Place stride = multiple(place, STRIDE);
        Place previous = stride;
        Place giant = twice(stride);
        BigInteger product = BigInteger.ONE;
        for (long reached = STRIDE; reached < (long) SECOND_STAGE * bound; reached += STRIDE) {
            for (Place baby : babies) {
                product = times(
                        product,
                        previous.x().multiply(baby.z()).subtract(previous.z().multiply(baby.x())));
            }
            Place next = sum(giant, stride, previous);
            previous = giant;
            giant = next;
        }
        return product.gcd(modulus);
    }

    private Place multiple(Place place, int factor) {
        Place low = place;
        Place high = twice(place);
        for (int bit = Integer.highestOneBit(factor) >> 1; bit > 0; bit >>= 1) {
            Place middle = sum(low, high, place);
            low = (factor & bit) == 0 ? twice(low) : middle;
            high = (factor & bit) == 0 ? middle : twice(high);
        }
        return low;
    }

    private Place twice(Place place) {
        BigInteger plus = square(place.x().add(place.z()));
        BigInteger minus = square(place.x().subtract(place.z()));
        BigInteger gap = plus.subtract(minus);
        BigInteger scaled = minus.multiply(denominator);
        return new Place(times(plus, scaled), times(gap, scaled.add(gap.multiply(numerator))));
    }

    private Place sum(Place left, Place right, Place difference) {
        BigInteger first = times(left.x().subtract(left.z()), right.x().add(right.z()));
        BigInteger second = times(left.x().add(left.z()), right.x().subtract(right.z()));
        return new Place(
                times(difference.z(), first.add(second).pow(2)),
                times(difference.x(), first.subtract(second).pow(2)));
    }

    private BigInteger square(BigInteger number) {
        return times(number, number);
    }

    private BigInteger times(BigInteger left, BigInteger right) {
        long words = modulus.bitLength() / 64 + 1L;
        budget.spend(4 + words * words / 2);
        return left.multiply(right).mod(modulus);
    }
}
