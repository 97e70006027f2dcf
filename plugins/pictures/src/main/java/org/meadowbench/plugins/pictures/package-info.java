/** Pictures of threads in the paper's style: [ a ] for an action prefix, and angle brackets for a branch. */
@NullMarked
package org.meadowbench.plugins.pictures;

import org.jspecify.annotations.NullMarked;
