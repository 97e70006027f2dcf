/** Fast evaluation of circuits at many points. It suggests rewrites and refutes them; it proves nothing. */
@NullMarked
package org.meadowbench.strategies.internal.samples;

import org.jspecify.annotations.NullMarked;
