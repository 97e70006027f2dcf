package org.meadowbench.pga.threads;

import org.meadowbench.common.Context;
import org.meadowbench.common.Extension;

/** The extension point for a format of {@code thread --to}. */
public interface Picture extends Extension {
    /** The text of a file that shows the thread, without a final line end. */
    String draw(ThreadGraph thread, Context context);
}
