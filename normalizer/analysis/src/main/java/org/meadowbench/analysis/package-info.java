/** Totality, the term of a program, equivalence of programs, and checks of straight-line code. */
@NullMarked
package org.meadowbench.analysis;

import org.jspecify.annotations.NullMarked;
