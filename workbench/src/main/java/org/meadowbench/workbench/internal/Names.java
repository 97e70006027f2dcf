package org.meadowbench.workbench.internal;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.meadow.theory.Theories;
import org.meadowbench.meadow.theory.Theory;

/** Meadows and theories by name, kept because making one can mean factoring or a search for a polynomial. */
@Singleton
public final class Names {
    private static final int MOST_KEPT = 256;

    private final Map<String, Meadow<?>> meadows = new ConcurrentHashMap<>();
    private final Map<String, Theory> theories = new ConcurrentHashMap<>();

    @Inject
    Names() {}

    public Meadow<?> meadow(String name, Context context) {
        return kept(meadows, name, () -> Meadows.named(name, context));
    }

    public Theory theory(String name, Context context) {
        return kept(theories, name, () -> Theories.named(name, context));
    }

    // Not computeIfAbsent: a slow name must not hold up questions with other budgets.
    private static <T> T kept(Map<String, T> cache, String name, Supplier<T> make) {
        T value = cache.get(name);
        if (value == null) {
            value = make.get();
            if (cache.size() >= MOST_KEPT) {
                cache.clear();
            }
            cache.put(name, value);
        }
        return value;
    }
}
