/** Straight-line programs as Java, C, SMT-LIB, LaTeX and .mdw. */
@NullMarked
package org.meadowbench.plugins.exporters;

import org.jspecify.annotations.NullMarked;
