/** Terms as ordered lists of the machine's own operations. */
@NullMarked
package org.meadowbench.strategies.internal.circuit;

import org.jspecify.annotations.NullMarked;
