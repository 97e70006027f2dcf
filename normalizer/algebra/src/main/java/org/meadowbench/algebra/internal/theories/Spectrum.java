package org.meadowbench.algebra.internal.theories;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.meadowbench.algebra.internal.cases.Problem;
import org.meadowbench.algebra.internal.cases.Search;
import org.meadowbench.algebra.internal.cases.Toolkit;
import org.meadowbench.algebra.internal.ideal.Characteristic;
import org.meadowbench.algebra.internal.ideal.Divisors;
import org.meadowbench.algebra.internal.witness.Models;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.theory.Feasibility;

/**
 * The characteristics in which a problem has a model. A proof over the rationals holds modulo every prime that divides
 * none of the integers it took for non-zero, and the search is repeated for those. A composite number is not factored
 * unless it has to be: one search speaks for all its primes. Like a {@link Search}, this can be resumed.
 */
final class Spectrum {
    private final Problem problem;
    private final Models models;
    private final boolean exceptions;
    private final TreeSet<BigInteger> moduli = new TreeSet<>();
    private Characteristic characteristic;
    private @Nullable Search search;
    private boolean closedInZero;

    /** With {@code exceptions}, the characteristic 0 stands for all. */
    Spectrum(Problem problem, BigInteger first, boolean exceptions, Models models) {
        this.problem = problem;
        this.models = models;
        this.exceptions = exceptions;
        this.characteristic = new Characteristic(first);
        moduli.add(first);
    }

    /** Whether it is proved by now that there is no model of characteristic 0. */
    boolean isClosedInZero() {
        return closedInZero;
    }

    /** The characteristic of the last answer. */
    BigInteger current() {
        return characteristic.modulus();
    }

    /** Leaves the characteristic of the last answer behind. */
    void skip() {
        moduli.remove(current());
        search = null;
    }

    /** The answer for the first characteristic in which there may be a model; infeasible when none is left. */
    Feasibility first(Budget budget) {
        while (!moduli.isEmpty()) {
            if (search == null) {
                characteristic = new Characteristic(moduli.first());
                search = new Search(
                        problem, Toolkit.of(characteristic, false), new FieldDecider(problem, characteristic, models));
            }
            Collection<BigInteger> further;
            try {
                Feasibility found = search.run(budget);
                if (!(found instanceof Feasibility.Infeasible)) {
                    return found;
                }
                closedInZero |= characteristic.isZero();
                further = exceptions ? characteristic.assumed() : List.of();
            } catch (Characteristic.ZeroDivisor e) {
                further = List.of(e.divisor(), current().divide(e.divisor()));
            }
            SortedSet<BigInteger> parts = Divisors.coprimeBase(further, budget);
            skip();
            moduli.addAll(parts);
        }
        return new Feasibility.Infeasible();
    }
}
