/** The report of an experiment: one HTML file that needs nothing else. */
@NullMarked
package org.meadowbench.workbench.internal.experiment.report;

import org.jspecify.annotations.NullMarked;
