/** Sweeps over Z/p inside a warm JVM, against FLINT and on two threads. */
@NullMarked
package org.meadowbench.benchmarks.sweeps;

import org.jspecify.annotations.NullMarked;
