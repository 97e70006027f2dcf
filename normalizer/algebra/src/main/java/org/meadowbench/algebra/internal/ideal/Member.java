package org.meadowbench.algebra.internal.ideal;

import java.util.BitSet;
import org.meadowbench.algebra.internal.poly.Monomial;
import org.meadowbench.algebra.internal.poly.Polynomial;

/**
 * A primitive or monic polynomial of a basis.
 *
 * @param ancestors the numbers of the members from which it was derived, its own included
 */
record Member(Polynomial polynomial, BitSet ancestors) {
    Monomial lead() {
        return polynomial.monomial(0);
    }
}
