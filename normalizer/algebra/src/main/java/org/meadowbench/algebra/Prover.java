package org.meadowbench.algebra;

import java.util.Optional;
import org.meadowbench.algebra.internal.theories.FailingCharacteristics;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.FaultException;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.term.Claim;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;

/** Decides claims: it looks for a counterexample among the models of a theory, or proves that there is none. */
public final class Prover {
    private Prover() {}

    /** Never throws for want of time or room: the verdict is then unknown, with the reason. */
    public static Proof prove(Claim claim, Theory theory, Context context) {
        Budget budget = context.budget();
        try {
            Feasibility found = theory.feasibility(claim.refutation(), budget);
            if (found instanceof Feasibility.Feasible feasible) {
                return refuted(claim, theory, feasible.witness().on(claim.variables()), budget);
            }
            return found instanceof Feasibility.Unknown unknown
                    ? unknown(theory, unknown.reason())
                    : new Proof(
                            Proof.Verdict.HOLDS, theory.name(), Optional.empty(), Optional.empty(), Optional.empty());
        } catch (LimitException e) {
            return unknown(theory, String.valueOf(e.getMessage()));
        }
    }

    private static Proof refuted(Claim claim, Theory theory, Witness<?> witness, Budget budget) {
        if (!witness.meets(claim.refutation(), budget)) {
            throw new FaultException(
                    "the theory " + theory.name() + " gave a witness that does not replay: " + witness);
        }
        Optional<FailingCharacteristics> failing =
                FailingCharacteristics.of(claim.refutation(), theory, witness, budget);
        return new Proof(
                Proof.Verdict.FAILS,
                theory.name(),
                Optional.of(witness),
                failing.map(FailingCharacteristics::toString),
                failing.filter(FailingCharacteristics::complete).map(FailingCharacteristics::primes));
    }

    private static Proof unknown(Theory theory, String reason) {
        return new Proof(Proof.Verdict.UNKNOWN, theory.name(), Optional.empty(), Optional.of(reason), Optional.empty());
    }
}
