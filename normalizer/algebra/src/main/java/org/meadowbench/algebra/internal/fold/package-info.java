/** Walks terms along the branches that are taken. */
@NullMarked
package org.meadowbench.algebra.internal.fold;

import org.jspecify.annotations.NullMarked;
