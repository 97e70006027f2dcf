/** From a circuit to instructions on a bounded number of auxiliary variables. */
@NullMarked
package org.meadowbench.strategies.internal.allocation;

import org.jspecify.annotations.NullMarked;
