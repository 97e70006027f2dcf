package org.meadowbench.common;

import java.util.List;
import java.util.Optional;

/**
 * What every extension point has in common. Implementations are found by {@link java.util.ServiceLoader}, so they have
 * a public constructor without arguments that does no work, and they are safe across threads.
 */
public interface Extension {
    /** The version of the extension points. A jar says which it needs by {@code Meadowbench-Api} in its manifest. */
    int API_VERSION = 1;

    /** Unique among the extensions of one point. */
    String name();

    /** One line for {@code meadow plugins}. */
    String description();

    /** The options that a configuration file may give. */
    default List<Option> options() {
        return List.of();
    }

    /** The options that a name stands for, where it is one of this extension's: {@code Z/7} is the modulus 7. */
    default Optional<Options> recognise(String spelling) {
        return name().equals(spelling) ? Optional.of(Options.none()) : Optional.empty();
    }

    /** Names that {@link #recognise} accepts, to be shown and suggested to users. */
    default List<String> spellings() {
        return List.of(name());
    }
}
