/** Meadow terms as shared graphs, claims about them, and their notation. */
@NullMarked
package org.meadowbench.meadow.term;

import org.jspecify.annotations.NullMarked;
