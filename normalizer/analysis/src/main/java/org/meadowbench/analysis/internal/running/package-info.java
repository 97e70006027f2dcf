/** Concrete runs, and the search for witnesses among them. */
@NullMarked
package org.meadowbench.analysis.internal.running;

import org.jspecify.annotations.NullMarked;
