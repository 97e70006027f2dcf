/** Works cells out, here or in another process. */
@NullMarked
package org.meadowbench.workbench.internal.experiment.work;

import org.jspecify.annotations.NullMarked;
