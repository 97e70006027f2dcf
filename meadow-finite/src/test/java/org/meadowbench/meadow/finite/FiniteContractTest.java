package org.meadowbench.meadow.finite;

import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.meadowbench.common.Context;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.testkit.MeadowContract;

@ParameterizedClass
@ValueSource(
        strings = {
            "Z/1",
            "Z/2",
            "Z/6",
            "Z/7",
            "Z/1000001",
            "Z/2^31-1",
            "Z/2^61-1",
            "Z/2^63-25",
            "Z/2^64+1",
            "Z/2^255-19",
            "GF(5)",
            "GF(4)",
            "GF(27)",
            "GF(2^10)",
            "GF(1009^3)",
            "Z/3[g]/(g^2+g+2)",
            "Z/2*GF(4)*Z/3"
        })
class FiniteContractTest extends MeadowContract {
    @Parameter
    String name;

    @Override
    protected Meadow<?> meadow() {
        return Meadows.named(name, Context.standard());
    }
}
