/** The built-in strategies. Not part of the public API. */
@NullMarked
package org.meadowbench.strategies.internal;

import org.jspecify.annotations.NullMarked;
