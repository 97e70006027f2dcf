package org.meadowbench.common;

/** An error whose message is written for the user. Its class says who can mend it. */
public abstract sealed class MeadowbenchException extends RuntimeException
        permits InputException, LimitException, FaultException {
    MeadowbenchException(String message) {
        super(message);
    }

    MeadowbenchException(String message, Throwable cause) {
        super(message, cause);
    }
}
