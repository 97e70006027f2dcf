/** The rationals with 1/0 = 0, and number fields. */
@NullMarked
package org.meadowbench.meadow.rational;

import org.jspecify.annotations.NullMarked;
