/** How time and memory grow from 100,000 instructions to a million. */
@NullMarked
package org.meadowbench.benchmarks.scaling;

import org.jspecify.annotations.NullMarked;
