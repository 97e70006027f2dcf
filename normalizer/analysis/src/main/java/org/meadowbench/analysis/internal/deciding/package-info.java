/** The searches for a proof or a witness, side by side under a growing effort. */
@NullMarked
package org.meadowbench.analysis.internal.deciding;

import org.jspecify.annotations.NullMarked;
