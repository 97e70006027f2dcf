package org.meadowbench.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.meadowbench.meadow.theory.Witness;

/**
 * What was found out about a claim.
 *
 * @param witness where the claim fails: a replayed counterexample with a value for each of its variables
 * @param reason why the verdict is unknown, or a remark on where the claim fails
 * @param characteristics where the claim fails but holds in characteristic 0: all characteristics in which it fails
 */
public record Proof(
        Verdict verdict,
        String theory,
        Optional<Witness<?>> witness,
        Optional<String> reason,
        Optional<List<BigInteger>> characteristics) {
    /** {@code HOLDS} means proved for every model of the theory. */
    public enum Verdict {
        HOLDS,
        FAILS,
        UNKNOWN
    }

    public Proof {
        characteristics = characteristics.map(List::copyOf);
    }
}
