/** The axioms of meadows, the inverse law and the axioms of sign, and checking them in a meadow. */
@NullMarked
package org.meadowbench.meadow.laws;

import org.jspecify.annotations.NullMarked;
