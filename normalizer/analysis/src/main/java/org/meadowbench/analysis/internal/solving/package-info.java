/** Deciding the conditions of symbolic runs: sample points first, then the theory. */
@NullMarked
package org.meadowbench.analysis.internal.solving;

import org.jspecify.annotations.NullMarked;
