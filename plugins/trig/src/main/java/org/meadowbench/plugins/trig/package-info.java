/** The signed rationals with sin and pi, exactly, and the instructions {@code set:sin} and {@code set:pi}. */
@NullMarked
package org.meadowbench.plugins.trig;

import org.jspecify.annotations.NullMarked;
