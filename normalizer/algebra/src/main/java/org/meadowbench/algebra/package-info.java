/** Deciding claims about meadow terms over a theory. */
@NullMarked
package org.meadowbench.algebra;

import org.jspecify.annotations.NullMarked;
