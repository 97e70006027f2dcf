/** Reads YAML into a tree that keeps each value's place and its text as typed. */
@NullMarked
package org.meadowbench.workbench.internal.yaml;

import org.jspecify.annotations.NullMarked;
