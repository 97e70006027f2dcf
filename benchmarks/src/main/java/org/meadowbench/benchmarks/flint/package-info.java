/** The peer: each program as C over FLINT, compiled by {@code gcc -O3 -march=native}. */
@NullMarked
package org.meadowbench.benchmarks.flint;

import org.jspecify.annotations.NullMarked;
