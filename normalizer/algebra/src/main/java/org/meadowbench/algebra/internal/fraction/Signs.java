package org.meadowbench.algebra.internal.fraction;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.meadow.term.Comparison;

/** A set of signs. Where there is no order, only the sets that negation leaves alone have a meaning. */
public enum Signs {
    NONE(0),
    NEGATIVE(1),
    ZERO(2),
    NOT_POSITIVE(3),
    POSITIVE(4),
    NOT_ZERO(5),
    NOT_NEGATIVE(6),
    ANY(7);

    private static final List<Signs> ALL = List.of(values());

    // 1 for negative, 2 for zero, 4 for positive; also the place in ALL.
    private final int bits;

    Signs(int bits) {
        this.bits = bits;
    }

    public static Signs of(int sign) {
        return ALL.get(1 << (sign + 1));
    }

    /** The signs that pass a test. */
    public static Signs where(IntPredicate test) {
        return ALL.get((test.test(-1) ? 1 : 0) | (test.test(0) ? 2 : 0) | (test.test(1) ? 4 : 0));
    }

    /** The signs of a monomial, from those of the variables. */
    public static Signs of(Monomial monomial, IntFunction<Signs> variables) {
        Signs product = POSITIVE;
        for (int i = 0; i < monomial.width(); i++) {
            product = product.times(variables.apply(monomial.variable(i)).power(monomial.exponent(i) % 2 == 1));
        }
        return product;
    }

    /** The signs that a polynomial can have as far as the signs of its terms tell. */
    public static Signs termByTerm(Polynomial polynomial, IntFunction<Signs> variables) {
        Signs sum = ZERO;
        for (int i = 0; i < polynomial.size() && sum != ANY; i++) {
            sum = sum.plus(of(polynomial.monomial(i), variables)
                    .times(of(polynomial.coefficient(i).signum())));
        }
        return sum;
    }

    /** Whether negation leaves the set alone. */
    public boolean isSymmetric() {
        return has(1) == has(-1);
    }

    public boolean has(int sign) {
        return (bits & (1 << (sign + 1))) != 0;
    }

    public Signs and(Signs other) {
        return ALL.get(bits & other.bits);
    }

    public boolean within(Signs other) {
        return and(other) == this;
    }

    public Signs times(Signs other) {
        int zero = (has(0) && other != NONE) || (other.has(0) && this != NONE) ? 2 : 0;
        int mirrored = (other.has(1) ? 1 : 0) | (other.has(-1) ? 4 : 0);
        return ALL.get(zero | (has(1) ? other.bits & 5 : 0) | (has(-1) ? mirrored : 0));
    }

    public Signs plus(Signs other) {
        return where(sign -> sign == 0
                ? (has(0) && other.has(0)) || (has(1) && other.has(-1)) || (has(-1) && other.has(1))
                : has(sign) || other.has(sign));
    }

    /** The signs of an odd power, or else of an even one. */
    public Signs power(boolean odd) {
        return odd ? this : where(sign -> sign == 0 ? has(0) : sign > 0 && (has(1) || has(-1)));
    }

    /** How a term with these signs compares to zero; {@link #NONE} and {@link #ANY} have no comparison. */
    public Comparison comparison() {
        return Arrays.stream(Comparison.values())
                .filter(comparison -> where(comparison::accepts) == this)
                .findFirst()
                .orElseThrow();
    }
}
