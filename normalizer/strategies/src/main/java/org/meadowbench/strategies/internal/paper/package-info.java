/** The construction in the paper's proofs, kept for study. */
@NullMarked
package org.meadowbench.strategies.internal.paper;

import org.jspecify.annotations.NullMarked;
