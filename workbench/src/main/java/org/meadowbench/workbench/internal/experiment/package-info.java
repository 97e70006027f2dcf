/** Experiments: a YAML file is checked, its cells are run, and their results are kept in a folder. */
@NullMarked
package org.meadowbench.workbench.internal.experiment;

import org.jspecify.annotations.NullMarked;
