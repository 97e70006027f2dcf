/** Runs a program on symbolic inputs, merging the runs wherever its paths join. */
@NullMarked
package org.meadowbench.analysis.internal.unrolling;

import org.jspecify.annotations.NullMarked;
