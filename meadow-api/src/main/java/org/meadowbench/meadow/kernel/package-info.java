/** Arithmetic on whole columns of elements, by which a program runs on a block of inputs at once. */
@NullMarked
package org.meadowbench.meadow.kernel;

import org.jspecify.annotations.NullMarked;
