/** Loading plugin jars, and the names that a configuration gives to extensions. */
@NullMarked
package org.meadowbench.workbench.internal.plugins;

import org.jspecify.annotations.NullMarked;
