package org.meadowbench.meadow.signed.internal;

import org.meadowbench.common.Context;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.MeadowProvider;
import org.meadowbench.meadow.signed.SignedRationals;

/** Provides {@code signed-Q}. */
public final class SignedRationalsProvider implements MeadowProvider {
    @Override
    public String name() {
        return "signed-Q";
    }

    @Override
    public String description() {
        return "the rationals with the sign function";
    }

    @Override
    public Meadow<?> create(Context context) {
        return new SignedRationals();
    }
}
