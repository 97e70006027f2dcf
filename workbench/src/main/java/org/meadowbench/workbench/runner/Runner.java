package org.meadowbench.workbench.runner;

import org.meadowbench.common.Context;
import org.meadowbench.common.Extension;

/** Has the jobs of an experiment done, in this process or elsewhere. An experiment file chooses it under {@code runner}. */
public interface Runner extends Extension {
    /**
     * Returns when every job is done. Jobs that were done before a failure or an interrupt are kept, and the next run
     * has only the others.
     *
     * @param context holds the runner's options; its budget does not apply, since each job has its own
     */
    void run(Work work, Context context) throws InterruptedException;
}
