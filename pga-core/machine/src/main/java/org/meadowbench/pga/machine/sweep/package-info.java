/** Running a program on many inputs at once: every point of a finite meadow, or the rows of a table. */
@NullMarked
package org.meadowbench.pga.machine.sweep;

import org.jspecify.annotations.NullMarked;
