package org.meadowbench.algebra.internal.theories;

import org.meadowbench.algebra.internal.witness.Models;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.TheoryProvider;

/** The theory of all meadows. */
public final class MeadowsProvider implements TheoryProvider {
    @Override
    public String name() {
        return "meadows";
    }

    @Override
    public String description() {
        return "all meadows in which 0 and 1 differ, such as Z/6";
    }

    @Override
    public Theory create(Context context) {
        return new MeadowTheory(new Models(context.extensions()));
    }
}
