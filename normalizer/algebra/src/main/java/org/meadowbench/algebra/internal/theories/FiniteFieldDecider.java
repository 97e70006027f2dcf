package org.meadowbench.algebra.internal.theories;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.meadowbench.algebra.internal.cases.Decider;
import org.meadowbench.algebra.internal.cases.Facts;
import org.meadowbench.algebra.internal.cases.Problem;
import org.meadowbench.algebra.internal.ideal.Point;
import org.meadowbench.algebra.internal.ideal.Variety;
import org.meadowbench.algebra.internal.witness.Realisation;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.theory.Feasibility;

/** Decides polynomial facts in one finite field. The equations {@code x^q = x} come in only when all else has failed. */
final class FiniteFieldDecider implements Decider {
    private static final int FIRST_SEEDS = 8;

    private final Problem problem;
    private final Meadow<?> field;
    private final BigInteger size;

    FiniteFieldDecider(Problem problem, Meadow<?> field) {
        this.problem = problem;
        this.field = field;
        this.size = field.elements().orElseThrow().size();
    }

    @Override
    public boolean excludes(Facts facts, Budget budget) {
        return false;
    }

    @Override
    public List<Meadow<?>> meadowsForGuesses(Budget budget) {
        return List.of(field);
    }

    @Override
    public boolean hasInfiniteModels() {
        return false;
    }

    @Override
    public long firstEffort() {
        return FieldDecider.FIRST_EFFORT;
    }

    @Override
    public Feasibility decide(Facts facts, Budget budget) {
        Variety variety = FieldDecider.variety(facts, problem, budget);
        BigInteger prime = facts.toolkit().characteristic().modulus();
        for (int seed = 0; ; seed++) {
            if (seed == FIRST_SEEDS) {
                variety.confineTo(size, budget);
            }
            Optional<Point> point = variety.point(seed, budget);
            if (point.isEmpty()) {
                return new Feasibility.Infeasible();
            }
            if (isSubfield(prime.pow(point.get().degree()))) {
                return new Feasibility.Feasible(new Realisation(point.get(), problem.variables()).in(field, budget));
            }
        }
    }

    private boolean isSubfield(BigInteger order) {
        return size.subtract(BigInteger.ONE).mod(order.subtract(BigInteger.ONE)).signum() == 0;
    }
}
