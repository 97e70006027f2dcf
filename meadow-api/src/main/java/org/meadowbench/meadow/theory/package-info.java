/** Theories: classes of meadows over which questions are decided. */
@NullMarked
package org.meadowbench.meadow.theory;

import org.jspecify.annotations.NullMarked;
