package org.meadowbench.meadow;

import org.meadowbench.common.Configured;
import org.meadowbench.common.Context;

/** Finds meadows by name. */
public final class Meadows {
    private Meadows() {}

    /** The installed meadow of that name, such as {@code Q}, {@code Z/6} or {@code GF(4)}. */
    public static Meadow<?> named(String name, Context context) {
        Configured<MeadowProvider> found = context.extensions().require(MeadowProvider.class, "meadow", name.strip());
        return found.extension().create(context.with(found.options()));
    }
}
