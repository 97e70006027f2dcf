package org.meadowbench.workbench.internal.yaml;

import java.util.function.Supplier;
import org.meadowbench.common.InputException;
import org.meadowbench.common.Location;
import org.meadowbench.common.Source;

/** Where a node starts. Line and column are worked out only for an error. */
public record Place(Source source, int offset) {
    public InputException error(String problem) {
        return source.error(offset, problem);
    }

    public Location location() {
        return source.location(offset);
    }

    /** Runs a job that reads what stands here. Its error is put here, unless it has a place in some other file. */
    public <T> T blame(Supplier<T> job) {
        try {
            return job.get();
        } catch (InputException e) {
            throw e.location().isPresent() ? e : e.at(location());
        }
    }
}
