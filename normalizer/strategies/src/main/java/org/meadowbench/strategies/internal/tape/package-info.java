/** Keeps the outcomes of any number of comparisons in one variable, so that none is computed inside another. */
@NullMarked
package org.meadowbench.strategies.internal.tape;

import org.jspecify.annotations.NullMarked;
