/** Tables of rational inputs, against FLINT's {@code fmpq}. */
@NullMarked
package org.meadowbench.benchmarks.rationals;

import org.jspecify.annotations.NullMarked;
