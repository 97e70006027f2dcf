/** Fuzz targets: any input gives a result or a located error, and what is printed reads back the same. */
@NullMarked
package org.meadowbench.fuzz;

import org.jspecify.annotations.NullMarked;
