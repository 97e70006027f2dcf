package org.meadowbench.meadow.finite.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.common.Context;
import org.meadowbench.common.Option;
import org.meadowbench.common.Options;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.MeadowProvider;
import org.meadowbench.meadow.finite.FiniteMeadows;
import org.meadowbench.meadow.internal.field.Brackets;

/** Provides {@code Z/p[g]/(f)}. */
public final class FiniteExtensionProvider implements MeadowProvider {
    private static final String PRIME = "prime";
    private static final String POLYNOMIAL = "polynomial";

    @Override
    public String name() {
        return "finite-extension";
    }

    @Override
    public String description() {
        return "Z/p[g]/(f), a prime field with a root g of an irreducible polynomial f";
    }

    @Override
    public List<Option> options() {
        return List.of(
                new Option(PRIME, "p, the characteristic"),
                new Option(POLYNOMIAL, "f, an irreducible polynomial in g"));
    }

    @Override
    public Optional<Options> recognise(String spelling) {
        return Brackets.matchName("Z */ *" + Sizes.PATTERN + "\\[g] */ *\\((.*)\\)", spelling)
                .map(match -> new Options(Map.of(PRIME, match.group(1), POLYNOMIAL, match.group(2))))
                .or(() -> MeadowProvider.super.recognise(spelling));
    }

    @Override
    public List<String> spellings() {
        return List.of("Z/3[g]/(g^2+1)");
    }

    @Override
    public Meadow<?> create(Context context) {
        return FiniteMeadows.extension(
                Sizes.option(context, PRIME), context.options().text(POLYNOMIAL), context.budget());
    }
}
