/** The providers of the rationals and of number fields, and factoring over the rationals. */
@NullMarked
package org.meadowbench.meadow.rational.internal;

import org.jspecify.annotations.NullMarked;
