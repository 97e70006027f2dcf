/** From a term to a straight-line program. */
@NullMarked
package org.meadowbench.strategies;

import org.jspecify.annotations.NullMarked;
