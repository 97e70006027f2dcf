package org.meadowbench.plugins.trig;

import org.meadowbench.common.Context;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.meadow.Meadows;
import org.meadowbench.testkit.MeadowContract;

class TrigContractTest extends MeadowContract {
    @Override
    protected Meadow<?> meadow() {
        return Meadows.named("trig", Context.standard());
    }
}
