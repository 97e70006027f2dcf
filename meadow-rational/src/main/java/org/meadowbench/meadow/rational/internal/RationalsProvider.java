package org.meadowbench.meadow.rational.internal;

import org.meadowbench.common.Context;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.MeadowProvider;
import org.meadowbench.meadow.rational.Rationals;

/** Provides {@code Q}. */
public final class RationalsProvider implements MeadowProvider {
    @Override
    public String name() {
        return "Q";
    }

    @Override
    public String description() {
        return "the rationals, with 1/0 = 0";
    }

    @Override
    public Meadow<?> create(Context context) {
        return new Rationals();
    }
}
