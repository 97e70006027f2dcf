/** Instruction sequences of program algebra: their notation, canonical forms and congruences. */
@NullMarked
package org.meadowbench.pga.syntax;

import org.jspecify.annotations.NullMarked;
