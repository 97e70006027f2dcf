/** Source text, the kinds of error, budgets, and the lookup of extensions. */
@NullMarked
package org.meadowbench.common;

import org.jspecify.annotations.NullMarked;
