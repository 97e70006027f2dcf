package org.meadowbench.meadow.signed.internal;

import org.meadowbench.common.Context;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.MeadowProvider;

/** Provides {@code real-algebraic}. */
public final class RealAlgebraicsProvider implements MeadowProvider {
    @Override
    public String name() {
        return RealAlgebraics.NAME;
    }

    @Override
    public String description() {
        return "the real algebraic numbers with their sign, such as sqrt(2) and root(x^3-2;1)";
    }

    @Override
    public Meadow<?> create(Context context) {
        return new RealAlgebraics();
    }
}
