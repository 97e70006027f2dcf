/** Every term on three auxiliary variables, and why not on two. */
@NullMarked
package org.meadowbench.strategies.internal.three;

import org.jspecify.annotations.NullMarked;
