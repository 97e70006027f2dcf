/** Quick, incomplete decisions of polynomial inequalities, which spare most questions the solver. */
@NullMarked
package org.meadowbench.algebra.internal.real;

import org.jspecify.annotations.NullMarked;
