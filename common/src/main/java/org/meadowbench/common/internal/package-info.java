/** Shared between Meadowbench's own modules; no promise of compatibility. */
@NullMarked
package org.meadowbench.common.internal;

import org.jspecify.annotations.NullMarked;
