package org.meadowbench.algebra.internal.fraction;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.meadowbench.meadow.term.Comparison;

/** A set of signs. Where there is no order, only the sets that negation leaves alone have a meaning. */
public enum Signs {
    NONE,
    NEGATIVE,
    ZERO,
    NOT_POSITIVE,
    POSITIVE,
    NOT_ZERO,
    NOT_NEGATIVE,
    ANY;

    // The ordinal is a set of bits: 1 for negative, 2 for zero, 4 for positive.
    private static final List<Signs> ALL = List.of(values());

    public static Signs of(int sign) {
        return ALL.get(1 << (sign + 1));
    }

    /** The signs that pass a test. */
    public static Signs where(IntPredicate test) {
        return ALL.get((test.test(-1) ? 1 : 0) | (test.test(0) ? 2 : 0) | (test.test(1) ? 4 : 0));
    }

    public boolean has(int sign) {
        return (bits() & (1 << (sign + 1))) != 0;
    }

    public Signs and(Signs other) {
        return ALL.get(bits() & other.bits());
    }

    public boolean within(Signs other) {
        return and(other) == this;
    }

    public Signs times(Signs other) {
        return where(sign -> sign == 0
                ? (has(0) && other != NONE) || (other.has(0) && this != NONE)
                : (has(1) && other.has(sign)) || (has(-1) && other.has(-sign)));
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

    private int bits() {
        return ordinal();
    }
}
