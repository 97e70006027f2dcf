package org.meadowbench.plugins.z3;

import java.util.Map;

/** What Z3 said, free of native objects. */
sealed interface Answer {
    /** Values as {@code signed-Q} or {@code real-algebraic} reads them. */
    record Model(Map<String, String> values, boolean rational) implements Answer {}

    record NoModel() implements Answer {}

    /** The work that the enclosing attempt allows is used up. */
    record OutOfWork() implements Answer {}

    record GaveUp(String reason) implements Answer {}
}
