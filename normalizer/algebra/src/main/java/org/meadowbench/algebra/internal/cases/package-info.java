/** The search through the cases of a system of conditions, split only where an answer depends on it. */
@NullMarked
package org.meadowbench.algebra.internal.cases;

import org.jspecify.annotations.NullMarked;
