/** The runner for Apache Spark. It starts Spark's driver as a process of its own, and so needs no class of Spark itself. */
@NullMarked
package org.meadowbench.plugins.spark;

import org.jspecify.annotations.NullMarked;
