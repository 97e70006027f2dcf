/** The {@code meadow} command. It turns words into requests and answers into text, and has no logic of its own. */
@NullMarked
package org.meadowbench.cli;

import org.jspecify.annotations.NullMarked;
