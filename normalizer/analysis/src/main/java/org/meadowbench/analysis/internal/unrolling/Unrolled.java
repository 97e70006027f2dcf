package org.meadowbench.analysis.internal.unrolling;

import java.util.List;
import org.meadowbench.analysis.internal.symbolic.Condition;
import org.meadowbench.meadow.term.Term;

/**
 * What a program does up to some bounds. Each input meets exactly one of the conditions here.
 *
 * @param value the result where it {@code terminates}
 * @param depth a bound on the steps there
 * @param doomed where it reaches a state from which it cannot terminate
 * @param cuts where it passes the bounds
 */
public record Unrolled(Condition terminates, Term value, long depth, List<Condition> doomed, List<Cut> cuts) {
    /**
     * Runs that would go round a loop once more than allowed.
     *
     * @param returns conditions, the simplest first, under each of which such a run is back at an earlier state
     */
    public record Cut(int loop, long rounds, Condition guard, List<Condition> returns) {}
}
