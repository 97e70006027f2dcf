package org.meadowbench.meadow.signed;

import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.testkit.MeadowContract;

@ParameterizedClass
@ValueSource(strings = {"signed-Q", "real-algebraic"})
class SignedContractTest extends MeadowContract {
    @Parameter
    String name;

    @Override
    protected Meadow<?> meadow() {
        return Meadows.named(name, Context.standard());
    }
}
