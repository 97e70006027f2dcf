package org.meadowbench.analysis.internal.deciding;

import org.meadowbench.meadow.theory.Witness;

/** How a search for a point with some property ends. */
public sealed interface Finding {
    /** It is proved that there is none. */
    record None() implements Finding {}

    /** Here is one, on the search's variables. */
    record Found(Witness<?> point) implements Finding {}

    record Unknown(String reason) implements Finding {}
}
