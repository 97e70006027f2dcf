package org.meadowbench.algebra.internal.poly;

import java.util.Arrays;
import org.meadowbench.common.LimitException;

/** A product of powers of numbered variables. Ordered by degree and then reverse lexicographically, variable 0 greatest. */
public final class Monomial implements Comparable<Monomial> {
    public static final Monomial ONE = new Monomial(new int[0]);

    /** The greatest total degree; twice this still fits an {@code int}. */
    public static final int MAX_DEGREE = (1 << 30) - 1;

    // Pairs of a variable and its positive exponent, by rising variable.
    private final int[] powers;
    private final int degree;
    private final int hash;
    // One bit for each variable modulo 64, which settles most questions of divisibility.
    private final long mask;

    private Monomial(int[] powers) {
        long sum = 0;
        long bits = 0;
        int mixed = 0;
        for (int i = 0; i < powers.length; i += 2) {
            sum += powers[i + 1];
            bits |= 1L << powers[i];
            mixed = (mixed * 0x01000193 + powers[i]) * 0x9E3779B1 + powers[i + 1];
        }
        if (sum > MAX_DEGREE) {
            throw new LimitException("a polynomial's degree passed " + MAX_DEGREE);
        }
        this.powers = powers;
        this.degree = (int) sum;
        this.hash = mixed;
        this.mask = bits;
    }

    public static Monomial of(int variable, int exponent) {
        return exponent == 0 ? ONE : new Monomial(new int[] {variable, exponent});
    }

    /** How many variables occur. */
    public int width() {
        return powers.length / 2;
    }

    /** The variable at a position below {@link #width}. */
    public int variable(int position) {
        return powers[2 * position];
    }

    /** The exponent at a position below {@link #width}. */
    public int exponent(int position) {
        return powers[2 * position + 1];
    }

    public int degree() {
        return degree;
    }

    public int degreeIn(int variable) {
        for (int i = 0; i < powers.length && powers[i] <= variable; i += 2) {
            if (powers[i] == variable) {
                return powers[i + 1];
            }
        }
        return 0;
    }

    public Monomial times(Monomial other) {
        return degree == 0 ? other : other.degree == 0 ? this : merge(other, Merge.SUM);
    }

    /** The quotient by a monomial that {@link #divides} this one. */
    public Monomial over(Monomial divisor) {
        return divisor.degree == 0 ? this : merge(divisor, Merge.DIFFERENCE);
    }

    public Monomial lcm(Monomial other) {
        return merge(other, Merge.GREATER);
    }

    public Monomial gcd(Monomial other) {
        return (mask & other.mask) == 0 ? ONE : merge(other, Merge.LESSER);
    }

    public Monomial without(int variable) {
        return over(of(variable, degreeIn(variable)));
    }

    public boolean divides(Monomial multiple) {
        if ((mask & ~multiple.mask) != 0 || degree > multiple.degree) {
            return false;
        }
        int[] others = multiple.powers;
        int j = 0;
        for (int i = 0; i < powers.length; i += 2) {
            while (j < others.length && others[j] < powers[i]) {
                j += 2;
            }
            if (j == others.length || others[j] != powers[i] || others[j + 1] < powers[i + 1]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int compareTo(Monomial other) {
        if (degree != other.degree) {
            return degree < other.degree ? -1 : 1;
        }
        for (int i = powers.length - 2, j = other.powers.length - 2; i >= 0 && j >= 0; i -= 2, j -= 2) {
            if (powers[i] != other.powers[j]) {
                return powers[i] > other.powers[j] ? -1 : 1;
            }
            if (powers[i + 1] != other.powers[j + 1]) {
                return powers[i + 1] > other.powers[j + 1] ? -1 : 1;
            }
        }
        return 0;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Monomial that && hash == that.hash && Arrays.equals(powers, that.powers);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < width(); i++) {
            text.append(i == 0 ? "x" : "*x").append(variable(i)).append(exponent(i) == 1 ? "" : "^" + exponent(i));
        }
        return degree == 0 ? "1" : text.toString();
    }

    private Monomial merge(Monomial other, Merge how) {
        int[] others = other.powers;
        int[] merged = new int[powers.length + others.length];
        int length = 0;
        for (int i = 0, j = 0; i < powers.length || j < others.length; ) {
            int left = i < powers.length ? powers[i] : Integer.MAX_VALUE;
            int right = j < others.length ? others[j] : Integer.MAX_VALUE;
            int mine = left <= right ? powers[i + 1] : 0;
            int theirs = right <= left ? others[j + 1] : 0;
            i += left <= right ? 2 : 0;
            j += right <= left ? 2 : 0;
            int exponent = how == Merge.SUM ? mine + theirs : how.apply(mine, theirs);
            if (exponent != 0) {
                merged[length++] = Math.min(left, right);
                merged[length++] = exponent;
            }
        }
        return new Monomial(length == merged.length ? merged : Arrays.copyOf(merged, length));
    }

    private enum Merge {
        SUM,
        DIFFERENCE,
        GREATER,
        LESSER;

        int apply(int left, int right) {
            return switch (this) {
                case SUM -> left + right;
                case DIFFERENCE -> left - right;
                case GREATER -> Math.max(left, right);
                case LESSER -> Math.min(left, right);
            };
        }
    }
}
