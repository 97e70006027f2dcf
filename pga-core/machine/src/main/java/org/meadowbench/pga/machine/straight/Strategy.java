package org.meadowbench.pga.machine.straight;

import org.meadowbench.common.Context;
import org.meadowbench.common.Extension;
import org.meadowbench.meadow.term.Term;

/** The extension point for a way from a term to a straight-line program. */
public interface Strategy extends Extension {
    /**
     * A program that equals the term in every model of the goal's theory, all of which are fields. The term's
     * variables are inputs: {@code x0}, {@code x1} and so on. The same question must give the same program.
     *
     * @throws org.meadowbench.common.LimitException with the reason, where none is found within the goal and the budget
     */
    Straightened straighten(Term term, Goal goal, Context context);

    /** Whether the default should try this strategy too, within a fixed amount of work, and keep what is cheaper. */
    default boolean joinsDefault() {
        return false;
    }
}
