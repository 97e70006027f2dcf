package org.meadowbench.meadow.theory;

import org.meadowbench.common.Context;
import org.meadowbench.common.Extension;

/** The extension point for a theory, or a family of them. */
public interface TheoryProvider extends Extension {
    /** The theory for the context's options. It may keep the context's extensions, but not its budget. */
    Theory create(Context context);

    /**
     * Offers help to a theory of any provider: one with the same name and models that answers sooner, or the theory
     * itself. This is how algebra goes before a solver that knows nothing of it.
     */
    default Theory assist(Theory theory, Context context) {
        return theory;
    }
}
