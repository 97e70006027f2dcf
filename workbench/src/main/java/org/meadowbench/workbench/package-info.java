/** The front door of the library: ask a {@link org.meadowbench.workbench.Workbench} what the command line can be asked. */
@NullMarked
package org.meadowbench.workbench;

import org.jspecify.annotations.NullMarked;
