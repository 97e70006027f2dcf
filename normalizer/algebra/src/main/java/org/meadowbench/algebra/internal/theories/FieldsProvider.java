package org.meadowbench.algebra.internal.theories;

import java.util.Optional;
import org.meadowbench.algebra.internal.witness.Models;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.TheoryProvider;

/** The theory of all fields. It also puts algebra before the ordered theory and before those of finite meadows. */
public final class FieldsProvider implements TheoryProvider {
    @Override
    public String name() {
        return "fields";
    }

    @Override
    public String description() {
        return "all cancellation meadows: fields of every characteristic, with 1/0 = 0";
    }

    @Override
    public Theory create(Context context) {
        return new FieldTheory(Optional.empty(), new Models(context.extensions()));
    }

    @Override
    public Theory assist(Theory theory, Context context) {

        if (theory.onlyModel().isPresent()) {
            return new FiniteTheory(theory, context.extensions());
        }
        // Another ordered theory may lack the models in which the witnesses would lie.
        return theory.isOrdered() && theory.name().equals("ordered")
                ? new OrderedTheory(theory, new Models(context.extensions()))
                : theory;
    }
}
