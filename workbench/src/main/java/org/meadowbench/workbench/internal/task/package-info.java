/** What a task is: its description, its checked arguments, and the guard under which its questions run. */
@NullMarked
package org.meadowbench.workbench.internal.task;

import org.jspecify.annotations.NullMarked;
