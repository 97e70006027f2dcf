/** The extension point for runners, which decide where the cells of an experiment are worked out. */
@NullMarked
package org.meadowbench.workbench.runner;

import org.jspecify.annotations.NullMarked;
