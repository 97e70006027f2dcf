package org.meadowbench.meadow.signed.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.meadowbench.meadow.rational.Rational;

/**
 * Newton's identities between a monic polynomial and the sums of the powers of its complex roots. They give the
 * polynomials of sums and images of roots in a quadratic number of operations, without resultants.
 */
final class PowerSums {
    private PowerSums() {}

    /** The sums of the powers 0 to {@code highest}. */
    static List<Rational> of(List<Rational> monic, int highest) {
        int degree = monic.size() - 1;
        List<Rational> sums = new ArrayList<>(List.of(Rational.of(degree)));
        for (int k = 1; k <= highest; k++) {
            Rational sum = k <= degree ? monic.get(degree - k).multiply(Rational.of(k)) : Rational.ZERO;
            for (int i = 1; i < k && i <= degree; i++) {
                sum = sum.add(monic.get(degree - i).multiply(sums.get(k - i)));
            }
            sums.add(sum.negate());
        }
        return sums;
    }

    /** The monic polynomial of degree n with these sums of the powers 0 to n. */
    static List<Rational> polynomial(List<Rational> sums) {
        List<Rational> fromTop = new ArrayList<>(List.of(Rational.ONE));
        for (int k = 1; k < sums.size(); k++) {
            fromTop.add(dot(fromTop, sums, k).divide(Rational.of(-k)));
        }
        Collections.reverse(fromTop);
        return List.copyOf(fromTop);
    }

    /** From the sums of {@code a^i} and of {@code w*b^i}, those of {@code w*(a + weight*b)^i} over all pairs. */
    static List<Rational> ofSums(List<Rational> first, List<Rational> second, Rational weight, int highest) {
        List<Rational> sums = new ArrayList<>();
        for (int k = 0; k <= highest; k++) {
            Rational sum = Rational.ZERO;
            Rational factor = Rational.ONE;
            for (int i = 0; i <= k; i++) {
                sum = sum.add(factor.multiply(first.get(k - i)).multiply(second.get(i)));
                factor = factor.multiply(weight).multiply(Rational.of(k - i, i + 1L));
            }
            sums.add(sum);
        }
        return sums;
    }

    /** From the sums of {@code w*r^i} over the roots r of f, the polynomial that is {@code w*f'(r)} at each r. */
    static List<Rational> interpolation(List<Rational> monic, List<Rational> weightedSums) {
        int degree = monic.size() - 1;
        List<Rational> coefficients = new ArrayList<>();
        for (int power = 0; power < degree; power++) {
            Rational sum = Rational.ZERO;
            for (int i = power + 1; i <= degree; i++) {
                sum = sum.add(monic.get(i).multiply(weightedSums.get(i - power - 1)));
            }
            coefficients.add(sum);
        }
        return RealRoot.RING.of(coefficients);
    }

    private static Rational dot(List<Rational> fromTop, List<Rational> sums, int k) {
        Rational sum = Rational.ZERO;
        for (int i = 0; i < k; i++) {
            sum = sum.add(fromTop.get(i).multiply(sums.get(k - i)));
        }
        return sum;
    }
}
