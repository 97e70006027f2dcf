/** Finding witnesses by trial, making them simple, and naming the meadows in which they lie. */
@NullMarked
package org.meadowbench.algebra.internal.witness;

import org.jspecify.annotations.NullMarked;
