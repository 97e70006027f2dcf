/** Sums of factored fractions, and the laws that simplify them in every meadow. */
@NullMarked
package org.meadowbench.algebra.internal.fraction;

import org.jspecify.annotations.NullMarked;
