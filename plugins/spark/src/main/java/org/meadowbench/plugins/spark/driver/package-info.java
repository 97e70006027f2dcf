/** What runs inside Spark, on the driver and the executors. It knows jobs only as text, and no class of Meadowbench. */
@NullMarked
package org.meadowbench.plugins.spark.driver;

import org.jspecify.annotations.NullMarked;
