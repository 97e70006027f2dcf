/** Contract tests for the authors of plugins to inherit. */
@NullMarked
package org.meadowbench.testkit;

import org.jspecify.annotations.NullMarked;
