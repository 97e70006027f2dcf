package org.meadowbench.algebra.internal.theories;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.meadowbench.algebra.internal.cases.Problem;
import org.meadowbench.algebra.internal.cases.Search;
import org.meadowbench.algebra.internal.cases.Toolkit;
import org.meadowbench.algebra.internal.ideal.Characteristic;
import org.meadowbench.algebra.internal.ideal.Divisors;
import org.meadowbench.algebra.internal.poly.Polynomial;
import org.meadowbench.algebra.internal.witness.Conditions;
import org.meadowbench.algebra.internal.witness.Sampler;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extensions;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.term.Relation;
import org.meadowbench.meadow.term.Term;
import org.meadowbench.meadow.term.TermDag;
import org.meadowbench.meadow.theory.Feasibility;
import org.meadowbench.meadow.theory.Theory;

/** One finite meadow, where it has too many points to try: a field by algebra, and a product by its components. */
final class FiniteTheory extends AssistedTheory {
    private static final BigInteger ENUMERATION_WORK = BigInteger.valueOf(100_000);
    private static final long FIRST_SAMPLES = 5_000;
    private static final int SMALL_FIELD_BITS = 4;

    private final Extensions extensions;
    private final Meadow<?> meadow;
    private final BigInteger size;

    FiniteTheory(Theory enumeration, Extensions extensions) {
        super(enumeration);
        this.extensions = extensions;
        this.meadow = enumeration.onlyModel().orElseThrow();
        this.size = meadow.elements().orElseThrow().size();
    }

    @Override
    public Feasibility feasibility(List<Relation> relations, Budget budget) {
        Conditions conditions = new Conditions(relations);
        int variables = Math.min(conditions.variables().size(), Long.SIZE);
        BigInteger work = size.pow(variables).multiply(BigInteger.valueOf(conditions.size()));
        if (work.compareTo(ENUMERATION_WORK) <= 0
                || size.bitLength() < 2
                || !conditions.operations().isEmpty()) {
            return original().feasibility(relations, budget);
        }
        List<Sampler<?>> samplers = List.of(Sampler.of(conditions, meadow));
        return Rounds.sample(samplers, FIRST_SAMPLES, budget).orElseGet(() -> {
            Rounds.Method algebra = meadow.isField()
                    ? Rounds.attempting(search(relations, meadow, budget)::run)
                    : Rounds.attempting(
                            part -> new Components(meadow, Context.of(extensions, part)).feasibility(conditions));
            Rounds.Method enumeration = Rounds.attempting(part -> original().feasibility(relations, part));
            return Rounds.checked(
                    Rounds.first(List.of(algebra, enumeration), () -> samplers, budget), conditions, budget);
        });
    }

    static Search search(List<Relation> relations, Meadow<?> field, Budget budget) {
        BigInteger size = field.elements().orElseThrow().size();
        List<Term> terms = TermDag.of(
                        relations.stream().map(Relation::difference).toList())
                .fold((Term term, List<Term> operands) -> withSmallExponent(term, operands, size));
        Problem problem = new Problem(new Conditions(IntStream.range(0, terms.size())
                .mapToObj(i -> new Relation(terms.get(i), relations.get(i).comparison(), Term.ZERO))
                .toList()));
        Characteristic characteristic = new Characteristic(Divisors.leastRoot(size, budget));
        return new Search(problem, Toolkit.of(characteristic, false), new FiniteFieldDecider(problem, field));
    }

    // By Fermat's little theorem, x^(q-1) is the pseudo unit and x^(q-2) the inverse.
    private static Term withSmallExponent(Term term, List<Term> operands, BigInteger size) {
        BigInteger order = size.subtract(BigInteger.ONE);
        if (term.kind() != Term.Kind.POWER
                || term.number().signum() == 0
                || (size.bitLength() <= SMALL_FIELD_BITS && term.number().compareTo(order) < 0)) {
            return term.withOperands(operands);
        }
        Term base = operands.get(0);
        BigInteger exponent = Polynomial.residue(term.number(), order);
        return exponent.signum() == 0 ? base.over(base) : base.power(exponent);
    }
}
