/** Terms and conditions for symbolic runs. In this package a selection is an if-then-else, in non-fields too. */
@NullMarked
package org.meadowbench.analysis.internal.symbolic;

import org.jspecify.annotations.NullMarked;
