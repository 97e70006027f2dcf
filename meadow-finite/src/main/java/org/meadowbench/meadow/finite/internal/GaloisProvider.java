package org.meadowbench.meadow.finite.internal;

import java.util.List;
import java.util.Optional;
import org.meadowbench.common.Context;
import org.meadowbench.common.Option;
import org.meadowbench.common.Options;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.MeadowProvider;
import org.meadowbench.meadow.finite.FiniteMeadows;
import org.meadowbench.meadow.internal.field.Brackets;

/** Provides {@code GF(q)}. */
public final class GaloisProvider implements MeadowProvider {
    private static final String ORDER = "order";

    @Override
    public String name() {
        return "galois";
    }

    @Override
    public String description() {
        return "GF(q), the field with q elements, on the first irreducible polynomial";
    }

    @Override
    public List<Option> options() {
        return List.of(new Option(ORDER, "q, a power of a prime"));
    }

    @Override
    public Optional<Options> recognise(String spelling) {
        return Brackets.matchName("GF *\\(" + Sizes.PATTERN + "\\)", spelling)
                .map(match -> Options.of(ORDER, match.group(1)))
                .or(() -> MeadowProvider.super.recognise(spelling));
    }

    @Override
    public List<String> spellings() {
        return List.of("GF(4)");
    }

    @Override
    public Meadow<?> create(Context context) {
        return FiniteMeadows.galois(Sizes.option(context, ORDER), context.budget());
    }
}
