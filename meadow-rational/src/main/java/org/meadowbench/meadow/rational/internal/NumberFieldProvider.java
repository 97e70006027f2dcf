package org.meadowbench.meadow.rational.internal;

import java.util.List;
import java.util.Optional;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Option;
import org.meadowbench.common.Options;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.MeadowProvider;
import org.meadowbench.meadow.internal.field.Brackets;
import org.meadowbench.meadow.internal.field.PolynomialText;
import org.meadowbench.meadow.internal.field.Polynomials;
import org.meadowbench.meadow.internal.field.SimpleExtension;
import org.meadowbench.meadow.rational.Rational;
import org.meadowbench.meadow.rational.Rationals;

/** Provides {@code Q[g]/(f)}. */
public final class NumberFieldProvider implements MeadowProvider {
    private static final String POLYNOMIAL = "polynomial";

    @Override
    public String name() {
        return "number-field";
    }

    @Override
    public String description() {
        return "Q[g]/(f), the rationals with a root g of an irreducible polynomial f";
    }

    @Override
    public List<Option> options() {
        return List.of(new Option(POLYNOMIAL, "f, an irreducible polynomial in g"));
    }

    @Override
    public Optional<Options> recognise(String spelling) {
        return Brackets.matchName("Q *\\[g] */ *\\((.*)\\)", spelling)
                .map(match -> Options.of(POLYNOMIAL, match.group(1)))
                .or(() -> MeadowProvider.super.recognise(spelling));
    }

    @Override
    public List<String> spellings() {
        return List.of("Q[g]/(g^2+1)");
    }

    @Override
    public Meadow<?> create(Context context) {
        Rationals base = new Rationals();
        List<Rational> modulus = new PolynomialText<>(base, SimpleExtension.GENERATOR, context.budget())
                .monic(context.options().text(POLYNOMIAL));
        String name = SimpleExtension.nameOf(base, modulus);
        List<Rational> factor = RationalFactors.of(modulus).get(0);
        if (factor.size() < modulus.size()) {
            String written = new Polynomials<>(base).format(factor, SimpleExtension.GENERATOR);
            throw new InputException(name + " is no field: its polynomial has the factor " + written)
                    .suggesting("Give an irreducible polynomial, as in " + SimpleExtension.nameOf(base, factor) + ".");
        }
        return new SimpleExtension<>(name, base, modulus);
    }
}
