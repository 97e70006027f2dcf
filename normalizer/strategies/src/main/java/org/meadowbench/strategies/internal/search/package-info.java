/** A seeded local search for a cheaper circuit, whose result is proved before it is used. */
@NullMarked
package org.meadowbench.strategies.internal.search;

import org.jspecify.annotations.NullMarked;
