package org.meadowbench.algebra.internal.theories;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.theory.Theory;

/** A theory with the name and the models of another, which it decides sooner. */
abstract class AssistedTheory implements Theory {
    private final Theory original;

    AssistedTheory(Theory original) {
        this.original = original;
    }

    final Theory original() {
        return original;
    }

    @Override
    public final String name() {
        return original.name();
    }

    @Override
    public final List<Meadow<?>> models() {
        return original.models();
    }

    @Override
    public final Optional<Meadow<?>> onlyModel() {
        return original.onlyModel();
    }

    @Override
    public final boolean hasOnlyFields() {
        return original.hasOnlyFields();
    }

    @Override
    public final boolean isOrdered() {
        return original.isOrdered();
    }

    @Override
    public final boolean isUnit(BigInteger number) {
        return original.isUnit(number);
    }
}
