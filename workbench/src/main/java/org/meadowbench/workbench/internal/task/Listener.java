package org.meadowbench.workbench.internal.task;

import java.math.BigInteger;
import org.meadowbench.workbench.Answer;

/** Receives what a request gives. */
public interface Listener {
    /** Called on the asking thread. */
    void answer(Answer answer);

    /** No answer follows at once, so this is the time to flush. Called on the asking thread. */
    default void pause() {}

    /** A note on the request as a whole, which belongs to no answer. Called on the asking thread. */
    default void remark(String note) {}

    /** A line of a trace, ahead of its answer. Called on the thread that does the work. */
    default void trace(String line) {}

    /** How far a long question has come. Called on the threads that do the work. */
    default void progress(BigInteger done, BigInteger total) {}
}
