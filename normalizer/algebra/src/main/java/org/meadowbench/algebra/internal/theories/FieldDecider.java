package org.meadowbench.algebra.internal.theories;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meadowbench.algebra.internal.cases.Decider;
import org.meadowbench.algebra.internal.cases.Facts;
import org.meadowbench.algebra.internal.cases.Problem;
import org.meadowbench.algebra.internal.fraction.Signs;
import org.meadowbench.algebra.internal.ideal.Characteristic;
import org.meadowbench.algebra.internal.ideal.Ideal;
import org.meadowbench.algebra.internal.ideal.Point;
import org.meadowbench.algebra.internal.ideal.Variety;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.algebra.internal.witness.Models;
import org.meadowbench.algebra.internal.witness.Realisation;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.theory.Feasibility;

/** Decides polynomial facts over the algebraically closed fields of a characteristic. */
final class FieldDecider implements Decider {
    static final long FIRST_EFFORT = 400_000;

    private static final int ROOMY_BITS = 7;
    private static final int OTHER_SEEDS = 10;
    private static final long SEED_WORK = 20_000;

    private final Problem problem;
    private final Characteristic characteristic;
    private final Models models;

    FieldDecider(Problem problem, Characteristic characteristic, Models models) {
        this.characteristic = characteristic;
        this.problem = problem;
        this.models = models;
    }

    static Variety variety(Facts facts, Problem problem, Budget budget) {
        List<Polynomial> equations = new ArrayList<>(facts.having(Signs.ZERO));
        if (!equations.isEmpty()) {
            facts.scale()
                    .ifPresent(variable ->
                            equations.add(Polynomial.variable(variable).minus(Polynomial.ONE, budget)));
        }
        Ideal ideal = Ideal.zero(facts.toolkit().characteristic()).with(equations, budget);
        return new Variety(
                ideal, facts.having(Signs.NOT_ZERO), problem.variables().size());
    }

    @Override
    public boolean excludes(Facts facts, Budget budget) {
        return false;
    }

    @Override
    public List<Meadow<?>> meadowsForGuesses(Budget budget) {
        BigInteger prime = characteristic.modulus();
        List<String> names = new ArrayList<>(List.of(characteristic.isZero() ? "Q" : "Z/" + prime));
        for (BigInteger size = prime;
                size.signum() > 0 && size.bitLength() <= ROOMY_BITS;
                size = size.multiply(prime)) {
            names.add("GF(" + size.multiply(prime) + ")");
        }
        return characteristic.isField() ? models.all(names, budget) : List.of();
    }

    @Override
    public boolean hasInfiniteModels() {
        return true;
    }

    @Override
    public long firstEffort() {
        return FIRST_EFFORT;
    }

    @Override
    public Feasibility decide(Facts facts, Budget budget) {
        Variety variety = variety(facts, problem, budget);
        Optional<Point> first = variety.point(0, budget);
        if (first.isEmpty()) {
            return new Feasibility.Infeasible();
        }
        Point simplest = first.get();
        for (int seed = 1; seed <= OTHER_SEEDS && simplest.degree() > 1; seed++) {
            int chosen = seed;
            Point other = budget.attempt(SEED_WORK, part -> variety.point(chosen, part))
                    .flatMap(point -> point)
                    .orElse(simplest);
            simplest = other.degree() < simplest.degree() ? other : simplest;
        }
        return new Realisation(simplest, problem.variables()).inSmallestField(characteristic.modulus(), models, budget);
    }
}
