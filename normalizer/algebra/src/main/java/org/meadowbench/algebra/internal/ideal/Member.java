package org.meadowbench.algebra.internal.ideal;

import java.math.BigInteger;
import java.util.BitSet;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;

/**
 * A primitive or monic polynomial of a basis.
 *
 * @param sugar the degree it would have had with homogeneous generators
 * @param content the integer that was divided out of it
 * @param ancestors the members from which it was derived, itself included
 */
record Member(Polynomial polynomial, int sugar, BigInteger content, BitSet ancestors) {
    Monomial lead() {
        return polynomial.monomial(0);
    }
}
