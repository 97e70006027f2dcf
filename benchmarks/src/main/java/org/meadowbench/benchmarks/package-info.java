/** What the benchmarks share. Each subpackage with a class {@code Main} is one name of {@code benchmarks/run}. */
@NullMarked
package org.meadowbench.benchmarks;

import org.jspecify.annotations.NullMarked;
