package org.meadowbench.pga.machine;

import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.common.internal.Text;
import org.meadowbench.meadow.Operation;
import org.meadowbench.pga.machine.internal.MeadowInstructions;

/** The methods of the installed instruction sets, by name and by meaning. */
final class Methods {
    // Under one name there is one method for the output variable, and one for the others.
    private final Map<String, Method> onAuxiliary = new LinkedHashMap<>();
    private final Map<String, Method> onOutput = new LinkedHashMap<>();
    private final Map<Action.Kind, Method> byKind = new EnumMap<>(Action.Kind.class);
    private final Map<Operation, Method> byOperation = new LinkedHashMap<>();

    Methods(Context context) {
        // Generated code uses the paper's names, whatever other names plugins add.
        new MeadowInstructions().methods().forEach(this::index);
        IdentityHashMap<Method, String> owners = new IdentityHashMap<>();
        for (InstructionSet set : context.extensions().all(InstructionSet.class)) {
            for (Method method : set.methods()) {
                Method other = index(method);
                if (other != null && owners.containsKey(other)) {
                    throw new InputException("the instruction sets " + Text.quote(owners.get(other)) + " and "
                                    + Text.quote(set.name()) + " both have " + Text.quote(method.name()))
                            .suggesting("Remove one of the plugins.");
                }
                owners.put(method, set.name());
            }
        }
    }

    Optional<Method> find(String name, boolean ofOutput) {
        return Optional.ofNullable((ofOutput ? onOutput : onAuxiliary).get(name));
    }

    Set<String> names() {
        return onAuxiliary.keySet();
    }

    List<Operation> operations() {
        return List.copyOf(byOperation.keySet());
    }

    Method of(Action.Kind kind) {
        return Objects.requireNonNull(byKind.get(kind));
    }

    Method of(Operation operation) {
        Method method = byOperation.get(operation);
        if (method == null) {
            throw new InputException("no installed instruction set has the operation " + operation.name());
        }
        return method;
    }

    /** Returns the method that had the name before. */
    private @Nullable Method index(Method method) {
        byKind.putIfAbsent(method.kind(), method);
        if (method.operation().isPresent()) {
            byOperation.putIfAbsent(method.operation().get(), method);
        }
        return (method.kind() == Action.Kind.OUTPUT ? onOutput : onAuxiliary).put(method.name(), method);
    }
}
