package org.meadowbench.workbench.runner;

/**
 * A cell, or a piece of one. A runner ends it once, from any thread, by {@link #perform}, {@link #complete} or
 * {@link #fail}. Runners use this interface, and do not implement it.
 */
public interface Job {
    /** Does the job on this thread. Where the thread is interrupted, nothing is recorded. */
    void perform() throws InterruptedException;

    /** The job as text for {@link Worker#answer}. It holds the programs, so a worker needs none of the user's files. */
    String request();

    /** Records what a worker made of the {@link #request}. */
    void complete(String response);

    /** Records a fault, for a job that no worker survives. */
    void fail(String reason);
}
