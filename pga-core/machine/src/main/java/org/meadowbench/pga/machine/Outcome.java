package org.meadowbench.pga.machine;

/** How a run ends. */
public enum Outcome {
    TERMINATED,
    /** D was reached; a cycle of jumps is D. */
    DEADLOCK,
    /** A state came back. */
    DIVERGES,
    /** A limit was reached first. */
    UNKNOWN
}
