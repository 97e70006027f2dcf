package org.meadowbench.algebra.internal.theories;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.meadowbench.algebra.internal.ideal.Divisors;
import org.meadowbench.algebra.internal.witness.Conditions;
import org.meadowbench.common.Budget;
import org.meadowbench.common.LimitException;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;

/**
 * Where a claim fails that is proved in characteristic 0.
 *
 * @param complete whether it is proved to hold in every other characteristic
 */
public record FailingCharacteristics(List<BigInteger> primes, boolean complete) {
    private static final long WORK = 30_000_000;

    public FailingCharacteristics {
        primes = primes.stream().sorted().toList();
    }

    /** Empty unless the theory is that of all fields and the conditions, which the witness meets, are impossible over Q. */
    public static Optional<FailingCharacteristics> of(
            List<Relation> conditions, Theory theory, Witness<?> witness, Budget budget) {
        if (!(theory instanceof FieldTheory fields && fields.hasEveryCharacteristic())
                || witness.meadow().elements().isEmpty()) {
            return Optional.empty();
        }
        Spectrum spectrum = fields.spectrum(new Conditions(conditions));
        Set<BigInteger> primes = new HashSet<>();
        boolean complete = false;
        try {
            primes.add(
                    Divisors.leastRoot(witness.meadow().elements().orElseThrow().size(), budget));
            complete = budget.attempt(WORK, part -> collect(spectrum, primes, part))
                    .orElse(false);
        } catch (LimitException e) {
            // The verdict stands; only the list is cut short.
        }
        return spectrum.isClosedInZero()
                ? Optional.of(new FailingCharacteristics(List.copyOf(primes), complete))
                : Optional.empty();
    }

    private static boolean collect(Spectrum spectrum, Set<BigInteger> primes, Budget budget) {
        while (spectrum.first(budget) instanceof Feasibility.Feasible && spectrum.isClosedInZero()) {
            primes.add(spectrum.current());
            spectrum.skip();
        }
        return spectrum.first(budget) instanceof Feasibility.Infeasible;
    }

    @Override
    public String toString() {
        String list = primes.stream().map(BigInteger::toString).collect(Collectors.joining(", "));
        String noun = primes.size() == 1 ? "characteristic " : "characteristics ";
        return "it holds in characteristic 0, and fails in " + noun + list
                + (complete ? " only" : " and perhaps others");
    }
}
