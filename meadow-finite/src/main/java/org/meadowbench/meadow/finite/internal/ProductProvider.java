package org.meadowbench.meadow.finite.internal;

import java.util.List;
import java.util.Optional;
import org.meadowbench.common.Context;
import org.meadowbench.common.Option;
import org.meadowbench.common.Options;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.MeadowProvider;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.finite.FiniteMeadows;
import org.meadowbench.meadow.internal.field.Brackets;

/** Provides {@code A*B}. */
public final class ProductProvider implements MeadowProvider {
    private static final String FACTORS = "factors";

    @Override
    public String name() {
        return "product";
    }

    @Override
    public String description() {
        return "A*B, the product of finite meadows, with elements such as 1:2";
    }

    @Override
    public List<Option> options() {
        return List.of(new Option(FACTORS, "the names of finite meadows, joined by *"));
    }

    @Override
    public Optional<Options> recognise(String spelling) {
        return Brackets.split(spelling, '*').size() > 1
                ? Optional.of(Options.of(FACTORS, spelling))
                : MeadowProvider.super.recognise(spelling);
    }

    @Override
    public List<String> spellings() {
        return List.of("Z/2*Z/3");
    }

    @Override
    public Meadow<?> create(Context context) {
        return FiniteMeadows.product(Brackets.split(context.options().text(FACTORS), '*').stream()
                .<Meadow<?>>map(name -> Meadows.named(name, context))
                .toList());
    }
}
