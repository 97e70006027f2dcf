package org.meadowbench.pga.machine.straight;

import java.util.Map;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extension;

/** The extension point for a format of {@code straighten --to}. */
public interface Exporter extends Extension {
    /**
     * The program as the text of a file.
     *
     * @param inputs every input of the source in order, used or not, from its name in {@link Step#input} to the name
     *     that the user gave it
     */
    String export(StraightLine program, Map<String, String> inputs, Context context);
}
