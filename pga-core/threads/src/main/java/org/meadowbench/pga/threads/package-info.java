/** Regular threads as graphs: extraction, projection, minimisation, bisimulation and recursive equations. */
@NullMarked
package org.meadowbench.pga.threads;

import org.jspecify.annotations.NullMarked;
