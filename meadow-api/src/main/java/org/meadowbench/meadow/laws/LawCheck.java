package org.meadowbench.meadow.laws;

import java.util.Optional;
import org.meadowbench.meadow.theory.Witness;

/**
 * What became of one law in one meadow.
 *
 * @param points how many points were tried
 * @param exhaustive whether every point was to be tried; without that, no counterexample proves nothing
 */
public record LawCheck(
        Axioms axioms, String law, long points, boolean exhaustive, Optional<Witness<?>> counterexample) {
    public boolean fails() {
        return counterexample.isPresent();
    }

    public boolean proved() {
        return exhaustive && !fails();
    }
}
