/** Files and streams: atomic writing, JSON, tables of inputs. */
@NullMarked
package org.meadowbench.workbench.internal.io;

import org.jspecify.annotations.NullMarked;
