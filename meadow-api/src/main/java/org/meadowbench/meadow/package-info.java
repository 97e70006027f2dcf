/** Meadows: commutative rings with a total inverse, in which 1/0 = 0. */
@NullMarked
package org.meadowbench.meadow;

import org.jspecify.annotations.NullMarked;
