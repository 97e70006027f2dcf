/** The providers of the signed meadows, and the real algebraic numbers. */
@NullMarked
package org.meadowbench.meadow.signed.internal;

import org.jspecify.annotations.NullMarked;
