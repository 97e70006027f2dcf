/** What the built-in meadows share: polynomials in one variable, field extensions, and reading elements. */
@NullMarked
package org.meadowbench.meadow.internal.field;

import org.jspecify.annotations.NullMarked;
