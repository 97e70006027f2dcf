/** Programs without tests or jumps, the strategies that make them, and the exporters that write them. */
@NullMarked
package org.meadowbench.pga.machine.straight;

import org.jspecify.annotations.NullMarked;
