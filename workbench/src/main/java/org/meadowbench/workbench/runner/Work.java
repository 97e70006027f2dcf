package org.meadowbench.workbench.runner;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;

/** What is left to do of an experiment. Runners use this interface, and do not implement it. */
public interface Work {
    /**
     * The jobs, made as they are asked for. Call this once, and use the iterator from one thread at a time.
     *
     * @param pieces into how many jobs at most a cell that can be divided, such as a large sweep, is cut
     */
    Iterator<Job> jobs(int pieces);

    /** How many jobs the user wants done at once in this process. */
    int threads();

    /** The plugin jars that the jobs may need, without those that offer only runners. */
    List<Path> plugins();

    /** The configured names, for {@link Worker#open}. */
    String configuration();
}
