package org.meadowbench.algebra.internal.theories;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.meadowbench.algebra.internal.cases.Problem;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.algebra.internal.witness.Conditions;
import org.meadowbench.algebra.internal.witness.Models;
import org.meadowbench.algebra.internal.witness.Sampler;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Limits;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;

/** The fields of one characteristic, or of all. Witnesses in Q come first, then those in small fields. */
final class FieldTheory implements Theory {
    private static final List<String> SMALL = List.of("Z/2", "Z/3", "Z/5", "Z/7", "GF(4)");
    private static final List<String> LARGER = List.of("GF(8)", "GF(9)", "Z/11", "Z/13", "Z/101", "Z/2147483647");
    private static final long FIRST_SAMPLES = 5_000;
    private static final long RATIONAL_WORK = 200_000;

    private final Optional<BigInteger> characteristic;
    private final Models models;

    FieldTheory(Optional<BigInteger> characteristic, Models models) {
        this.characteristic = characteristic;
        this.models = models;
    }

    @Override
    public String name() {
        return characteristic.map(number -> "char" + number).orElse("fields");
    }

    @Override
    public Feasibility feasibility(List<Relation> conditions, Budget budget) {
        if (conditions.stream().anyMatch(condition -> condition.comparison().needsOrder())) {
            return new Feasibility.Unknown("the theory " + name() + " has no order; use --over ordered");
        }
        Abstraction abstraction = new Abstraction(conditions, false);
        return abstraction.interpret(
                decide(new Conditions(abstraction.inFields()), budget),
                operations -> first().signum() == 0 ? models.orderedFieldsWith(operations, budget) : List.of(),
                budget);
    }

    @Override
    public List<Meadow<?>> models() {
        return models.all(modelNames(), Budget.start(Limits.defaults()));
    }

    @Override
    public boolean hasOnlyFields() {
        return true;
    }

    @Override
    public boolean isUnit(BigInteger number) {
        return characteristic
                .map(modulus -> Polynomial.residue(number, modulus).signum() != 0)
                .orElseGet(() -> number.abs().equals(BigInteger.ONE));
    }

    boolean hasEveryCharacteristic() {
        return characteristic.isEmpty();
    }

    Spectrum spectrum(Conditions conditions) {
        return new Spectrum(new Problem(conditions), first(), hasEveryCharacteristic(), models);
    }

    private Feasibility decide(Conditions conditions, Budget budget) {
        List<String> names = modelNames();
        Optional<Feasibility> quick =
                Rounds.sample(samplers(conditions, names.subList(0, 1), budget), FIRST_SAMPLES, budget);
        if (quick.isPresent()) {
            return quick.get();
        }
        Spectrum spectrum = spectrum(conditions);

        Rounds.Method opaque = Rounds.afterFirst(Rounds.attempting(part -> withOpaqueInverses(conditions, part)));
        List<Rounds.Method> methods = List.of(opaque, Rounds.attempting(spectrum::first));
        Feasibility found = Rounds.checked(
                Rounds.first(methods, () -> samplers(conditions, names, budget), budget), conditions, budget);
        if (hasEveryCharacteristic()
                && found instanceof Feasibility.Feasible feasible
                && feasible.witness().meadow().name().startsWith("Q[")) {
            List<String> simpler = Stream.concat(Stream.of("Q"), SMALL.stream()).toList();
            return Rounds.sample(samplers(conditions, simpler, budget), RATIONAL_WORK, budget)
                    .orElse(found);
        }
        return found;
    }

    // Some conditions contradict each other whatever their inverses are, and then no case need be split.
    private Feasibility withOpaqueInverses(Conditions conditions, Budget budget) {
        List<Relation> opaque = Abstraction.ofInverses(conditions.relations());
        boolean refuted =
                !opaque.isEmpty() && spectrum(new Conditions(opaque)).first(budget) instanceof Feasibility.Infeasible;
        return refuted ? new Feasibility.Infeasible() : new Feasibility.Unknown("the inverses matter");
    }

    private List<Sampler<?>> samplers(Conditions conditions, List<String> names, Budget budget) {
        return models.all(names, budget).stream()
                .<Sampler<?>>map(meadow -> Sampler.of(conditions, meadow))
                .toList();
    }

    private List<String> modelNames() {
        if (hasEveryCharacteristic()) {
            return Stream.of(List.of("Q"), SMALL, LARGER).flatMap(List::stream).toList();
        }
        BigInteger prime = first();
        if (prime.signum() == 0) {
            return List.of("Q", "Q[g]/(g^2+1)");
        }
        return prime.bitLength() > Byte.SIZE
                ? List.of("Z/" + prime)
                : List.of("Z/" + prime, "GF(" + prime.pow(2) + ")", "GF(" + prime.pow(3) + ")");
    }

    private BigInteger first() {
        return characteristic.orElse(BigInteger.ZERO);
    }
}
