package org.meadowbench.common;

/** The answer is unknown: time, steps, size or precision ran out, or the question was cancelled. */
public final class LimitException extends MeadowbenchException {
    /** The reason names the limit and, where there is one, the flag or option that raises it. */
    public LimitException(String reason) {
        super(reason);
    }
}
