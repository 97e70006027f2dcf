/** Programs, their notations and instruction sets, and running them in a meadow. */
@NullMarked
package org.meadowbench.pga.machine;

import org.jspecify.annotations.NullMarked;
