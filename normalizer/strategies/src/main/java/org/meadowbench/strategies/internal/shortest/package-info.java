/** Exhaustive search for a shortest program. */
@NullMarked
package org.meadowbench.strategies.internal.shortest;

import org.jspecify.annotations.NullMarked;
