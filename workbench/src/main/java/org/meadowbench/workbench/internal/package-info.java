/** The workings behind the front door, shared with the command line; no promise of compatibility. */
@NullMarked
package org.meadowbench.workbench.internal;

import org.jspecify.annotations.NullMarked;
