/** The claims of the examples through the prover, Singular and Z3, and the Gröbner engine against Singular's. */
@NullMarked
package org.meadowbench.benchmarks.claims;

import org.jspecify.annotations.NullMarked;
