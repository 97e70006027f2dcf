/** Finite meadows: Z/n, Galois fields and products. */
@NullMarked
package org.meadowbench.meadow.finite;

import org.jspecify.annotations.NullMarked;
