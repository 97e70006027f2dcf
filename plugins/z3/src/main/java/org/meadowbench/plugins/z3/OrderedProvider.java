package org.meadowbench.plugins.z3;

import org.meadowbench.common.Context;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.TheoryProvider;

/** The theory {@code ordered}. Z3 is loaded with the first question that needs it. */
public final class OrderedProvider implements TheoryProvider {
    @Override
    public String name() {
        return "ordered";
    }

    @Override
    public String description() {
        return "all signed cancellation meadows: ordered fields, decided by Z3";
    }

    @Override
    public Theory create(Context context) {
        return new RealTheory(Meadows.named("signed-Q", context), context.extensions());
    }
}
