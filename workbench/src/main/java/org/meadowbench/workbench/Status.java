package org.meadowbench.workbench;

/** How a question ended, from best to worst. */
public enum Status {
    /** Done, or yes: terminated, total, holds, equivalent. */
    YES(0),
    /** Deadlock, diverges, partial, fails, different. */
    NO(1),
    BAD_INPUT(2),
    /** A limit of time, steps or size was reached, or the question is beyond the method. */
    UNKNOWN(3),
    /** A fault in the product or in a plugin. */
    FAULT(4);

    private final int code;

    Status(int code) {
        this.code = code;
    }

    /** The exit status of the command line. */
    public int code() {
        return code;
    }

    public Status worst(Status other) {
        return other.code > code ? other : this;
    }
}
