/** The output folder of an experiment: its lock, its journal, and what is made of the answers. */
@NullMarked
package org.meadowbench.workbench.internal.experiment.results;

import org.jspecify.annotations.NullMarked;
