/** Immutable polynomials with integer coefficients in numbered variables. */
@NullMarked
package org.meadowbench.algebra.internal.poly;

import org.jspecify.annotations.NullMarked;
