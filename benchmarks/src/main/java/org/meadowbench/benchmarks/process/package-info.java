/** Sweeps of 16 million points as whole processes, start-up included, against FLINT. */
@NullMarked
package org.meadowbench.benchmarks.process;

import org.jspecify.annotations.NullMarked;
