package org.meadowbench.workbench.runner;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;

/** What is left to do of an experiment. Runners use this interface, and do not implement it. */
public interface Work {
    /**
     * The jobs, made as they are asked for. Call this once, and use the iterator from one thread at a time.
     *
     * @param pieces into how many jobs at most a cell that can be divided, such as a sweep, is cut
     */
    Iterator<Job> jobs(int pieces);

    /** How many jobs the user wants done at once in this process. */
    int threads();

    /**
     * Writes a zip file with all that another machine needs besides Java: this Meadowbench, the plugins and the
     * configured names. Unpacked, the entries of its folder {@code lib}, in order of name, are the class path on which
     * to call {@link Worker#open}.
     */
    void pack(Path zip) throws IOException;
}
