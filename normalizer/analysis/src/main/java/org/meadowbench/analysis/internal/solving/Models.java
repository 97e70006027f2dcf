package org.meadowbench.analysis.internal.solving;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Options;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.MeadowProvider;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.meadow.theory.Witness;

/** Finds models of a theory in which a program can run. */
public final class Models {
    private Models() {}

    /**
     * The theory's own models that have these operations. Failing that, and where the rationals are a model, the
     * installed ordered fields that have them: no theory here tells one ordered field from another.
     */
    public static List<Meadow<?>> having(Collection<Operation> operations, Theory theory, Context context) {
        List<Meadow<?>> models = new ArrayList<>(theory.models());
        boolean rational = models.stream().anyMatch(model -> model.name().matches("(signed-)?Q"));
        models.removeIf(model -> !has(model, operations));
        if (models.isEmpty() && rational) {
            for (MeadowProvider provider : context.extensions().all(MeadowProvider.class)) {
                create(provider, context)
                        .filter(model -> model.isField() && has(model, List.of(Operation.SIGN)))
                        .filter(model -> has(model, operations))
                        .ifPresent(models::add);
            }
        }
        return models;
    }

    public static boolean has(Meadow<?> meadow, Collection<Operation> operations) {
        return operations.stream()
                .allMatch(operation -> meadow.interpret(operation).isPresent());
    }

    /** The point that is written the same in another meadow, if that can read it. */
    public static <E> Optional<Witness<?>> carry(Witness<?> point, Meadow<E> target) {
        Map<String, E> values = new LinkedHashMap<>();
        try {
            point.formatted().forEach((name, text) -> values.put(name, target.parse(text)));
        } catch (InputException foreign) {
            return Optional.empty();
        }
        return Optional.of(new Witness<>(target, values));
    }

    private static Optional<Meadow<?>> create(MeadowProvider provider, Context context) {
        Optional<Options> options = provider.recognise(provider.name());
        try {
            return options.map(found -> provider.create(context.with(found)));
        } catch (InputException needsOptions) {
            return Optional.empty();
        }
    }
}
