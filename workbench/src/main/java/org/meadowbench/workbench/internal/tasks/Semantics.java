package org.meadowbench.workbench.internal.tasks;

import jakarta.inject.Inject;
import java.util.Set;
import org.meadowbench.common.Context;
import org.meadowbench.common.InputException;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.theory.Theory;
import org.meadowbench.workbench.internal.Names;
import org.meadowbench.workbench.internal.task.Arguments;
import org.meadowbench.workbench.internal.task.Parameter;

/** The meadow of {@code --in} and the theory of {@code --over}, with their defaults. */
public final class Semantics {
    public static final Parameter IN = Parameter.of(
                    "in", Parameter.Kind.VALUE, "MEADOW", "The meadow (default Q, or signed-Q with sign or order).")
            .checked((value, names, context) -> names.meadow(value, context), "Q", "signed-Q", "Z/7", "trig");
    static final Parameter OVER = Parameter.of(
                    "over",
                    Parameter.Kind.VALUE,
                    "THEORY",
                    "The theory (default fields, or ordered with sign or order).")
            .checked(
                    (value, names, context) -> names.theory(value, context),
                    "fields",
                    "char0",
                    "char2",
                    "ordered",
                    "meadows");

    private final Names names;

    @Inject
    Semantics(Names names) {
        this.names = names;
    }

    public Meadow<?> meadow(Arguments arguments, Set<Operation> operations, Context context) {
        return names.meadow(arguments.value(IN).orElse(usualMeadow(operations)), context);
    }

    /** The name of the meadow that is taken without {@code --in}. */
    public static String usualMeadow(Set<Operation> operations) {
        return operations.contains(Operation.SIGN) ? "signed-Q" : "Q";
    }

    Theory theory(Arguments arguments, Set<Operation> operations, Context context) {
        boolean signed = operations.contains(Operation.SIGN);
        Theory theory = names.theory(arguments.value(OVER).orElse(signed ? "ordered" : "fields"), context);
        if (signed && !theory.isOrdered() && theory.models().stream().noneMatch(Semantics::hasSign)) {
            throw new InputException("sign or order is used, which the theory " + theory.name() + " does not have")
                    .suggesting("Use --over ordered.");
        }
        return theory;
    }

    private static boolean hasSign(Meadow<?> meadow) {
        return meadow.interpret(Operation.SIGN).isPresent();
    }
}
