/** The time of a small command, against that of a JVM that does nothing. */
@NullMarked
package org.meadowbench.benchmarks.startup;

import org.jspecify.annotations.NullMarked;
