/** The term parser, shared with other notations of Meadowbench's own; no promise of compatibility. */
@NullMarked
package org.meadowbench.meadow.internal;

import org.jspecify.annotations.NullMarked;
