/** Other ways to write a term, each equal to it in the theory, from which the search starts. */
@NullMarked
package org.meadowbench.strategies.internal.forms;

import org.jspecify.annotations.NullMarked;
