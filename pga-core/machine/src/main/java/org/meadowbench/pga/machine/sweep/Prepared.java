package org.meadowbench.pga.machine.sweep;

import java.util.Optional;
import org.meadowbench.common.Budget;
import org.meadowbench.meadow.Meadow;
import org.meadowbench.pga.machine.Interpreter;

/** A program in a meadow, with its schedule where it can run on columns. Immutable and safe across threads. */
record Prepared<E>(Interpreter<E> interpreter, Optional<Schedule<E>> schedule) {
    static <E> Prepared<E> of(Interpreter<E> interpreter, Budget budget) {
        Meadow<E> meadow = interpreter.meadow();
        boolean onColumns = !meadow.isZero(meadow.one()) && meadow.kernel(1).isPresent();
        return new Prepared<>(interpreter, onColumns ? Predication.of(interpreter, budget) : Optional.empty());
    }
}
