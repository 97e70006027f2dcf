/** Helpers shared by the modules of pga-core; no promise of compatibility. */
@NullMarked
package org.meadowbench.pga.syntax.internal;

import org.jspecify.annotations.NullMarked;
