/** Meadows with the sign function. */
@NullMarked
package org.meadowbench.meadow.signed;

import org.jspecify.annotations.NullMarked;
