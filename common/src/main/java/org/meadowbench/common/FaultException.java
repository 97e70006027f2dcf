package org.meadowbench.common;

/** A fault in the product or in a plugin, which no change to the input should be needed to avoid. */
public final class FaultException extends MeadowbenchException {
    public FaultException(String message) {
        super(message);
    }

    public FaultException(String message, Throwable cause) {
        super(message, cause);
    }
}
