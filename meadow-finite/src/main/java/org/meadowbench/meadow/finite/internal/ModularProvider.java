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

/** Provides {@code Z/n}. */
public final class ModularProvider implements MeadowProvider {
    private static final String MODULUS = "modulus";

    @Override
    public String name() {
        return "modular";
    }

    @Override
    public String description() {
        return "Z/n, the integers modulo a square-free n of any size";
    }

    @Override
    public List<Option> options() {
        return List.of(new Option(MODULUS, "n, a product of distinct primes"));
    }

    @Override
    public Optional<Options> recognise(String spelling) {
        return Brackets.matchName("Z */ *" + Sizes.PATTERN, spelling)
                .map(match -> Options.of(MODULUS, match.group(1)))
                .or(() -> MeadowProvider.super.recognise(spelling));
    }

    @Override
    public List<String> spellings() {
        return List.of("Z/7");
    }

    @Override
    public Meadow<?> create(Context context) {
        return FiniteMeadows.modular(Sizes.option(context, MODULUS), context.budget());
    }
}
