/** The arithmetic and the providers of the finite meadows. */
@NullMarked
package org.meadowbench.meadow.finite.internal;

import org.jspecify.annotations.NullMarked;
