package org.meadowbench.pga.machine;

import java.util.List;
import org.meadowbench.common.Extension;

/**
 * The extension point for instructions. An operation that it lists can be used in sequences, in terms, in claims and in
 * {@code .mdw}, and runs in every meadow that interprets it.
 */
public interface InstructionSet extends Extension {
    List<Method> methods();
}
