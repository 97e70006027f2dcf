/** The built-in notations and instruction sets; no promise of compatibility. */
@NullMarked
package org.meadowbench.pga.machine.internal;

import org.jspecify.annotations.NullMarked;
