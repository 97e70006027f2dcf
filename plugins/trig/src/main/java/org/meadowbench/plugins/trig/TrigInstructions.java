package org.meadowbench.plugins.trig;

import java.util.List;
import org.meadowbench.pga.machine.InstructionSet;
import org.meadowbench.pga.machine.Method;

/** Provides {@code set:pi} and {@code set:sin}, and with them {@code pi} and {@code sin} in terms. */
public final class TrigInstructions implements InstructionSet {
    @Override
    public String name() {
        return Trig.NAME;
    }

    @Override
    public String description() {
        return "set:pi and set:sin";
    }

    @Override
    public List<Method> methods() {
        return List.of(Method.of("set:pi", Trig.PI), Method.of("set:sin", Trig.SIN));
    }
}
