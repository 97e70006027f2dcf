package org.meadowbench.algebra.internal.witness;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.meadowbench.common.Budget;
import org.meadowbench.common.Context;
import org.meadowbench.common.Extensions;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.MeadowProvider;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.Operation;

/** The installed meadows, by name. Those of fixed names are made once. Safe across threads. */
public final class Models {
    private static final int MAX_REMEMBERED = 64;

    private final Extensions extensions;
    private final Map<String, Optional<Meadow<?>>> remembered = new ConcurrentHashMap<>();

    public Models(Extensions extensions) {
        this.extensions = extensions;
    }

    /** Empty where nothing that is installed makes a meadow of this name. */
    public Optional<Meadow<?>> find(String name, Budget budget) {
        Optional<Meadow<?>> known = remembered.get(name);
        if (known == null) {
            known = create(name, budget);
            if (remembered.size() < MAX_REMEMBERED) {
                remembered.put(name, known);
            }
        }
        return known;
    }

    public List<Meadow<?>> all(List<String> names, Budget budget) {
        return names.stream().flatMap(name -> find(name, budget).stream()).toList();
    }

    /** The ordered fields that need no options and know all these operations. */
    public List<Meadow<?>> orderedFieldsWith(Set<Operation> operations, Budget budget) {
        List<String> names = extensions.all(MeadowProvider.class).stream()
                .filter(provider -> provider.recognise(provider.name()).isPresent())
                .map(MeadowProvider::name)
                .toList();
        return all(names, budget).stream()
                .filter(meadow ->
                        meadow.isField() && meadow.interpret(Operation.SIGN).isPresent())
                .filter(meadow -> operations.stream()
                        .allMatch(operation -> meadow.interpret(operation).isPresent()))
                .toList();
    }

    private Optional<Meadow<?>> create(String name, Budget budget) {
        try {
            return Optional.of(Meadows.named(name, Context.of(extensions, budget)));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
