package com.example;

import org.meadowbench.common.Context;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.testkit.MeadowContract;

class BitVectorsTest extends MeadowContract {
    @Override
    protected Meadow<?> meadow() {
        return Meadows.named("bits", Context.standard());
    }
}
