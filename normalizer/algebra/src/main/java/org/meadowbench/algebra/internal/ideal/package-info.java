/** Gröbner bases that are sound in every characteristic, and points on their varieties. */
@NullMarked
package org.meadowbench.algebra.internal.ideal;

import org.jspecify.annotations.NullMarked;
