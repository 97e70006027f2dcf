package org.meadowbench.algebra.internal.fraction;

import java.math.BigInteger;
import org.meadowbench.algebra.internal.poly.Polynomial;

/**
 * A power of a primitive or monic polynomial, times its sign if {@code signed}. It is zero exactly where the base is:
 * the exponent 0 stands for the pseudo unit {@code base/base}, so exponents add as they do in every meadow.
 */
public record Factor(Polynomial base, BigInteger exponent, boolean signed) {
    public static Factor of(Polynomial base, int exponent) {
        return new Factor(base, BigInteger.valueOf(exponent), false);
    }

    /** Whether this is no polynomial, so that its value hinges on whether the base is zero, or on its sign. */
    public boolean isGuard() {
        return signed || exponent.signum() <= 0;
    }

    /** Whether it has the sign of its base, and not that of the square. */
    public boolean isOdd() {
        return exponent.testBit(0) != signed;
    }

    public Factor with(BigInteger other) {
        return new Factor(base, other, signed);
    }
}
