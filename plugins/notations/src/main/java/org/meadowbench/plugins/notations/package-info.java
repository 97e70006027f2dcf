/** Other people's notations for programs. */
@NullMarked
package org.meadowbench.plugins.notations;

import org.jspecify.annotations.NullMarked;
