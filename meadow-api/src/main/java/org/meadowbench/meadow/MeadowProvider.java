package org.meadowbench.meadow;

import org.meadowbench.common.Context;
import org.meadowbench.common.Extension;

/** The extension point for a meadow, or a family of them. */
public interface MeadowProvider extends Extension {
    /** The meadow for the context's options; throws {@code InputException}, saying why, where they give none. */
    Meadow<?> create(Context context);
}
