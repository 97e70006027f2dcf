package org.meadowbench.meadow.rational;

import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.testkit.MeadowContract;

@ParameterizedClass
@ValueSource(strings = {"Q", "Q[g]/(g^2+1)", "Q[g]/(3*g^3-g-1)", "Q[g]/(2*g-1)"})
class RationalContractTest extends MeadowContract {
    @Parameter
    String name;

    @Override
    protected Meadow<?> meadow() {
        return Meadows.named(name, Context.standard());
    }
}
