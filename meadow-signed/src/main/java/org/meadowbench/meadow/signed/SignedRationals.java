package org.meadowbench.meadow.signed;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.meadowbench.meadow.Operation;
import org.meadowbench.meadow.rational.Rational;
import org.meadowbench.meadow.rational.Rationals;

/** The meadow {@code signed-Q}: the rationals with their sign. */
public final class SignedRationals extends Rationals {
    @Override
    public String name() {
        return "signed-Q";
    }

    @Override
    public Optional<Function<List<Rational>, Rational>> interpret(Operation operation) {
        return operation.equals(Operation.SIGN)
                ? Optional.of(operands -> Rational.of(operands.get(0).signum()))
                : Optional.empty();
    }
}
