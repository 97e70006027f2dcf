/** Standard meadow forms, sums of quotients and tables of cases. */
@NullMarked
package org.meadowbench.algebra.forms;

import org.jspecify.annotations.NullMarked;
