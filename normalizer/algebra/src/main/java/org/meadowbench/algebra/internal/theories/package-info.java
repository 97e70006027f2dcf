/** The theories of fields and of meadows, and the algebra that goes before other theories. */
@NullMarked
package org.meadowbench.algebra.internal.theories;

import org.jspecify.annotations.NullMarked;
