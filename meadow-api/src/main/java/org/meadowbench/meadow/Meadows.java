package org.meadowbench.meadow;

import java.util.Optional;
import org.meadowbench.common.Configured;
import org.meadowbench.common.Context;
import org.meadowbench.common.FaultException;
import org.meadowbench.common.internal.ClassPathExtensions;
import org.meadowbench.common.internal.Text;

/** Finds meadows by name. */
public final class Meadows {
    private Meadows() {}

    /** The installed meadow of that name, such as {@code Q}, {@code Z/6} or {@code GF(4)}. */
    public static Meadow<?> named(String name, Context context) {
        Configured<MeadowProvider> found = context.extensions().require(MeadowProvider.class, "meadow", name.strip());
        Meadow<?> meadow = found.extension().create(context.with(found.options()));
        if (meadow == null) {
            throw new FaultException(
                    "a fault in " + ClassPathExtensions.origin(found.extension().getClass())
                            + ": its provider gave null for the meadow " + Text.quote(name));
        }
        // A witness is replayed by its meadow's name, and the provider's own would lose the configured options.
        boolean losesOptions = meadow.name().equals(found.extension().name())
                && !context.extensions()
                        .find(MeadowProvider.class, meadow.name())
                        .equals(Optional.of(found));
        return losesOptions ? new Renamed<>(name.strip(), meadow) : meadow;
    }
}
