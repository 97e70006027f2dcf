/** The theory of ordered fields, decided by Z3. */
@NullMarked
package org.meadowbench.plugins.z3;

import org.jspecify.annotations.NullMarked;
