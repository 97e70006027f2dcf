/** The commands: for each, its description and the task that answers it. */
@NullMarked
package org.meadowbench.workbench.internal.tasks;

import org.jspecify.annotations.NullMarked;
