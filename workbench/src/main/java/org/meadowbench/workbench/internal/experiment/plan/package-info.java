/** Checks an experiment file whole, and turns it into cells. Nothing here runs one. */
@NullMarked
package org.meadowbench.workbench.internal.experiment.plan;

import org.jspecify.annotations.NullMarked;
