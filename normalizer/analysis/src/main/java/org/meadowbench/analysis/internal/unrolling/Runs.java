package org.meadowbench.analysis.internal.unrolling;

/** All the runs that are at one place of an unrolled program: their inputs, their registers and their lengths. */
record Runs(Guard guard, Registers registers, long fewestSteps, long mostSteps) {
    Runs step(Guard nextGuard, Registers nextRegisters) {
        return new Runs(nextGuard, nextRegisters, fewestSteps + 1, mostSteps + 1);
    }
}
