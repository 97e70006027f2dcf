/** The shape of a program: its loops, the order in which to visit its states, and the variables that steer it. */
@NullMarked
package org.meadowbench.analysis.internal.flow;

import org.jspecify.annotations.NullMarked;
